import type { Layer } from '../core/layers/layer';
import { openLayers, toLayer } from '../core/layers/tree';
import { convert, requireText } from '../core/operations/convert';
import { isRecord } from '../core/operations/options';
import { noteForError, type Result } from '../core/text/result';
import { setting } from '../editor/settings';

export { replaceLayer } from '../core/layers/replace';

export function convertText(operation: string, text: unknown, options: unknown): Result {
  return convert(operation, text, withTrackingList(operation, options));
}

/** The one setting that the API follows: a caller's charset must not depend on whose editor it runs in. */
function withTrackingList(operation: string, options: unknown = {}): unknown {
  options ??= {};
  if (operation !== 'stripTracking' || !isRecord(options)) return options;
  return { ...options, names: options.names ?? setting('trackingParameters') };
}

export function layersOf(text: unknown): Layer {
  try {
    return toLayer(openLayers(requireText(text)));
  } catch (error) {
    const { message } = noteForError(error);
    return { kind: 'text', label: message, text: typeof text === 'string' ? text : '', children: [], limit: message };
  }
}
