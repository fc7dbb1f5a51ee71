import { requireText } from '../text/requireText';
import { attempt, type Conversion, type Note, Refusal, type Result } from '../text/result';
import { refuseUnpairedSurrogate } from '../text/characters';
import { applyEdits } from '../text/span';
import type { LayerNode } from './layer';
import { type LayerOptions, layersAlong, openLayers } from './tree';

/** The whole text with the layer at `path` holding `replacement`. Takes any arguments at all, and never throws. */
export function replaceLayer(text: unknown, path: unknown, replacement: unknown, options?: LayerOptions): Result {
  return attempt(() => {
    if (!Array.isArray(path) || !Array.from(path).every(Number.isInteger)) {
      throw new Refusal('invalid-path', 'The path must be a list of child indexes.');
    }
    if (typeof replacement !== 'string') throw new Refusal('invalid-input', 'The replacement must be a string.');
    const root = openLayers(requireText(text), options);
    const layers = layersAlong(root, path as number[]);
    if (!layers) throw new Refusal('invalid-path', 'There is no layer at that path.');
    return writeThrough([root, ...layers], requireText(replacement));
  });
}

/** The text of the first of some nested layers, once the last holds `replacement`. May throw a `Refusal`. */
export function writeThrough(layers: readonly [LayerNode, ...LayerNode[]], replacement: string): Conversion {
  const [outer, ...inner] = layers;
  if (layers.at(-1)?.text === replacement) return { text: outer.text, notes: [] };
  refuseUnpairedSurrogate(replacement);
  let text = replacement;
  for (const [index, layer] of [...inner.entries()].reverse()) {
    text = applyEdits(layers[index]?.text ?? '', [{ ...layer.span, text: layer.write(text) }]);
  }
  return { text, notes: signatureNotes(layers) };
}

export function signatureNotes(layers: readonly LayerNode[]): Note[] {
  const signed = new Set<string>(layers.flatMap(({ signedAs }) => signedAs ?? []));
  if (layers.some(({ text }) => /<(?:\w+:)?SignatureValue\b/.test(text))) signed.add('XML');
  return Array.from(signed, (what) => ({
    code: 'signature-mismatch',
    message: `The ${what}'s signature no longer matches what it signs.`,
  }));
}
