import type { Layer } from '../core/layers/layer';
import { requireText } from '../core/operations/convert';
import { isRecord } from '../core/operations/options';
import { noteForError, type Result } from '../core/text/result';
import { setting } from '../editor/settings';
import { runUnseen } from '../editor/worker/run';

export function convertText(operation: string, text: unknown, options: unknown): Promise<Result> {
  return runUnseen(lengthOf(text), 'convert', operation, text, withTrackingList(operation, options)).catch(failure);
}

export function replaceLayer(text: unknown, path: unknown, replacement: unknown): Promise<Result> {
  return runUnseen(lengthOf(text) + lengthOf(replacement), 'replaceLayer', text, path, replacement).catch(failure);
}

export async function layersOf(text: unknown): Promise<Layer> {
  try {
    return await runUnseen(lengthOf(text), 'layers', requireText(text));
  } catch (error) {
    const { message } = noteForError(error);
    return { kind: 'text', label: message, text: typeof text === 'string' ? text : '', children: [], limit: message };
  }
}

/** The only settings that the API follows: a caller's charset must not depend on whose editor it runs in. */
function withTrackingList(operation: string, options: unknown = {}): unknown {
  options ??= {};
  if (operation !== 'stripTracking' || !isRecord(options)) return options;
  if (options.names !== undefined) return options;
  const siteNames = options.siteNames ?? setting('siteTrackingParameters');
  return { ...options, names: setting('trackingParameters'), siteNames };
}

function lengthOf(text: unknown): number {
  return typeof text === 'string' ? text.length : 0;
}

function failure(error: unknown): Result {
  return { ok: false, error: noteForError(error) };
}
