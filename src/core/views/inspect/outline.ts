import type { LayerKind, LayerNode } from '../../layers/layer';
import { writeThrough } from '../../layers/replace';
import type { UrlParameter } from './parameters';

/** A parameter or a layer, with what is nested in it. */
export interface OutlineRow {
  /** Stays the same while the text is edited. */
  id: string;
  label: string;
  text: string;
  /** From the outermost to the row's own. A parameter that the tree did not open has only the outermost. */
  layers: [LayerNode, ...LayerNode[]];
  parameter?: UrlParameter;
  children: OutlineRow[];
  /** The outermost layer's text once this row holds `text`. May throw a `Refusal`. */
  write: (text: string) => string;
}

/** How much of a row's text to show: all, the start of what nobody reads to its end, or a faint reminder. */
export interface RowText {
  look: 'whole' | 'opaque' | 'opened';
  text: string;
}

/** These can be read and edited where they stand, so they need a row only to add something. */
const URL_PARTS: readonly (LayerKind | undefined)[] = [
  'scheme',
  'username',
  'password',
  'host',
  'port',
  'segment',
  'address',
  'fragment',
];
/** A key, a signature or the like. */
const OPAQUE = /^[\w+/=.-]{100,}$/;

/**
 * The parameters of a text and its other layers, in the order of the text. `parameters` is absent unless the text is
 * a URL, whose own parts are shown elsewhere. With `everyPart`, even a part that adds nothing has a row.
 */
export function outlineOf(root: LayerNode, parameters?: readonly UrlParameter[], everyPart = false): OutlineRow[] {
  const addsNothing = (layer: LayerNode, depth: number): boolean => {
    const isSaid = !layer.decoded || (depth === 1 && parameters !== undefined);
    return !everyPart && isSaid && (URL_PARTS.includes(layer.kind) || (layer.kind === 'token' && depth > 1));
  };

  const rowsOf = (outer: OutlineRow['layers'], outerId: string, siblings: readonly LayerNode[]): OutlineRow[] =>
    siblings.flatMap((layer, index) => {
      const { kind, label, text } = layer;
      const id = `${outerId}/${outer.at(-1)?.kind}${index}`;
      const layers: OutlineRow['layers'] = [...outer, layer];
      const children = rowsOf(layers, id, layer.children);
      const isLabel = kind === 'query-name' && siblings[index + 1]?.kind === 'query-value';
      if ((isLabel || addsNothing(layer, outer.length)) && children.length === 0 && !layer.detail) return [];
      // A lone `name=value` in a longer text is said by its value's row.
      const isOnePair = kind === 'token' && layer.children.length === 2 && layer.children[0]?.kind === 'query-name';
      if (isOnePair && /^[^?/]*=/.test(text) && children.length === 1) return children;
      return { id, label, text, layers, children, write: (changed) => writeThrough(layers, changed).text };
    });

  const { held, others } = shareOut(root.children, parameters ?? []);
  const parameterRows = (parameters ?? []).map((parameter, index): OutlineRow => {
    const id = `parameter${index}`;
    const own = held[index] ?? [];
    const pair = own.filter(({ kind }) => kind === 'query-name' || kind === 'query-value');
    const children =
      pair.length > 0 ? pair.flatMap((layer) => rowsOf([root, layer], id, layer.children)) : rowsOf([root], id, own);
    const { name: label, value: text = '', withValue: write } = parameter;
    return { id, label, text, layers: [root, ...pair.slice(-1)], parameter, children, write };
  });
  const startOf = ({ parameter, layers }: OutlineRow): number => (parameter ?? layers[1]?.span)?.start ?? 0;
  return [...parameterRows, ...rowsOf([root], '', others)].sort((one, other) => startOf(one) - startOf(other));
}

/** The layers that lie within each parameter, and the others. Both lists are in the order of the text. */
function shareOut(
  layers: readonly LayerNode[],
  parameters: readonly UrlParameter[],
): { held: LayerNode[][]; others: LayerNode[] } {
  const held: LayerNode[][] = [];
  const others: LayerNode[] = [];
  let index = 0;
  for (const layer of layers) {
    while ((parameters[index]?.end ?? Infinity) < layer.span.start) index++;
    const holder = parameters[index];
    const isHeld = holder && holder.start <= layer.span.start && layer.span.end <= holder.end;
    (isHeld ? (held[index] ??= []) : others).push(layer);
  }
  return { held, others };
}

/** A value is said once: what the rows under it say is left out of it, or set back. */
export function rowText({ text, layers, children }: OutlineRow, isExpanded: boolean): RowText {
  const own = layers.at(-1);
  if (own?.kind === 'binary') return { look: 'opened', text };
  const isProse = children.some((child) => child.layers.at(-1)?.kind === 'token') || own?.children[0]?.kind === 'token';
  if (!isExpanded || isProse) return { look: OPAQUE.test(text) ? 'opaque' : 'whole', text };
  if (!URL_PARTS.includes(own?.children[0]?.kind)) return { look: 'opened', text };
  const query = own?.children.find(({ kind }) => kind === 'query-name');
  return { look: 'whole', text: query ? `${text.slice(0, query.span.start)}…` : text };
}
