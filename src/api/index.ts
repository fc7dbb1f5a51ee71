import type { Layer } from '../core/layers/layer';
import type { Result } from '../core/text/result';

/** What `activate` returns; see docs/api.md. Nothing here throws or rejects, whatever it is given. */
export interface UrlLens {
  convert(operation: string, text: string, options?: object): Promise<Result>;
  layers(text: string): Promise<Layer>;
  replaceLayer(text: string, path: number[], replacement: string): Promise<Result>;
}

export const api: UrlLens = Object.freeze({
  convert: async (operation, text, options) => (await import('./calls')).convertText(operation, text, options),
  layers: async (text) => (await import('./calls')).layersOf(text),
  replaceLayer: async (text, path, replacement) => (await import('./calls')).replaceLayer(text, path, replacement),
} satisfies UrlLens);
