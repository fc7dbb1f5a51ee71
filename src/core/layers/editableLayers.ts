import type { Span } from '../text/span';
import type { LayerKind, LayerNode } from './layer';
import { layersAlong, pathAt } from './tree';

/** Nested layers, outermost first and without the root. It stands for the last of them. */
export type Chain = readonly LayerNode[];

/** Worth editing even if nothing in them is escaped yet. */
const VALUES: readonly LayerKind[] = ['query-value', 'json-string', 'cookie'];
const PLAIN_PARTS: readonly LayerKind[] = [
  'segment',
  'fragment',
  'text-fragment',
  'address',
  'username',
  'password',
  'percent',
];

/** The layers to edit at an offset, innermost first. Without one, or where it meets none, all that are encoded. */
export function editableLayers(root: LayerNode, offset?: number): Chain[] {
  const under = offset === undefined ? [] : chainAt(root, offset);
  const chains = under.map((_, index) => under.slice(0, under.length - index));
  const worthwhile = chains.filter((chain, index) => chain.at(-1)?.decoded || (index === 0 && endsIn(chain, VALUES)));
  if (worthwhile.length > 0) return worthwhile;
  const encoded = [...encodedLayers(root, [])];
  const part = chains.find((chain) => endsIn(chain, [...VALUES, ...PLAIN_PARTS]));
  if (!part) return encoded;
  const inside = encoded.filter((chain) => chain[part.length - 1] === part.at(-1));
  return inside.length > 0 ? inside : [part];
}

/** Whether a stretch of the root's text is exactly what one layer was read from. */
export function isLayerSpan(parent: LayerNode, { start, end }: Span): boolean {
  const child = parent.children.find(({ span }) => span.start <= start && end <= span.end);
  if (!child) return false;
  if (child.span.start === start && child.span.end === end) return true;
  const [from, to] = [start, end].map((offset) => child.locate(offset - child.span.start));
  return from !== undefined && to !== undefined && isLayerSpan(child, { start: from, end: to });
}

/** A parameter's plain name stands for its value. */
function chainAt(root: LayerNode, offset: number): Chain {
  const chain = layersAlong(root, pathAt(root, offset)) ?? [];
  const last = chain.at(-1);
  if (last?.kind !== 'query-name' || last.decoded) return chain;
  const siblings = (chain.at(-2) ?? root).children;
  const next = siblings[siblings.indexOf(last) + 1];
  if (next?.kind !== 'query-value') return chain;
  const value = [...chain.slice(0, -1), next];
  const [encoding, ...others] = next.children;
  return encoding?.decoded && others.length === 0 ? [...value, encoding] : value;
}

function endsIn(chain: Chain, kinds: readonly LayerKind[]): boolean {
  return kinds.some((kind) => kind === chain.at(-1)?.kind);
}

function* encodedLayers(parent: LayerNode, above: Chain): Generator<Chain> {
  for (const child of parent.children) {
    const chain = [...above, child];
    yield* encodedLayers(child, chain);
    if (child.decoded) yield chain;
  }
}
