import assert from 'node:assert/strict';
import { replaceLayer } from '../../src/core/layers/replace';
import { layersAlong, openLayers } from '../../src/core/layers/tree';

export const base64url = (content) => Buffer.from(content).toString('base64url');
export const jwt = (payload, signature = 'c2ln') =>
  `${base64url('{"alg":"HS256"}')}.${base64url(payload)}.${signature}`;

/** Every layer of a tree with its path, parents first. */
export function everyLayer(layer, path: number[] = []) {
  return [{ layer, path }, ...layer.children.flatMap((child, index) => everyLayer(child, [...path, index]))];
}

export const layerTexts = (text, options?) => everyLayer(openLayers(text, options)).map(({ layer }) => layer.text);

/** Replaces the first layer below the root whose text is `from`. */
export function edited(text, from, to, options?) {
  const found = everyLayer(openLayers(text, options)).find(({ layer, path }) => path.length && layer.text === from);
  assert.ok(found, `no layer is ${JSON.stringify(from)}`);
  const result = replaceLayer(text, found.path, to, options);
  assert.ok(result.ok, JSON.stringify(result));
  return result;
}

export const layerAt = (root, path) => (path.length === 0 ? root : layersAlong(root, path)?.at(-1));
