import type { Layer } from './core/layers/layer';
import { replaceLayer } from './core/layers/replace';
import { openLayers, toLayer } from './core/layers/tree';
import { convert, requireText } from './core/operations/convert';
import { isRecord } from './core/operations/options';
import { noteForError, type Result } from './core/result';
import { setting } from './editor/settings';

/** What `activate` returns; see docs/api.md. Nothing here throws or rejects, whatever it is given. */
export interface UrlLens {
  convert(operation: string, text: string, options?: object): Promise<Result>;
  layers(text: string): Promise<Layer>;
  replaceLayer(text: string, path: number[], replacement: string): Promise<Result>;
}

export const api: UrlLens = Object.freeze({
  convert: (operation, text, options) =>
    Promise.resolve(convert(operation, text, withTrackingList(operation, options))),
  layers: (text) => Promise.resolve(layersOf(text)),
  replaceLayer: (text, path, replacement) => Promise.resolve(replaceLayer(text, path, replacement)),
} satisfies UrlLens);

/** The one setting that the API follows: a caller's charset must not depend on whose editor it runs in. */
function withTrackingList(operation: string, options: unknown = {}): unknown {
  options ??= {};
  if (operation !== 'stripTracking' || !isRecord(options)) return options;
  return { ...options, names: options.names ?? setting('trackingParameters') };
}

function layersOf(text: unknown): Layer {
  try {
    return toLayer(openLayers(requireText(text)));
  } catch (error) {
    const { message } = noteForError(error);
    return { kind: 'text', label: message, text: typeof text === 'string' ? text : '', children: [], limit: message };
  }
}
