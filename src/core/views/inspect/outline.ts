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

/** These can be read and edited where they stand, so they need a row only to add something. */
const PLAIN: LayerKind[] = ['scheme', 'username', 'password', 'host', 'port', 'segment', 'address', 'fragment'];

/** The parameters of a text and its other layers, in the order of the text. */
export function outlineOf(root: LayerNode, parameters: readonly UrlParameter[]): OutlineRow[] {
  const holder = (layer: LayerNode): number =>
    parameters.findIndex(({ start, end }) => start <= layer.span.start && layer.span.end <= end);
  const held = new Map<number, LayerNode[]>();
  for (const layer of root.children) held.set(holder(layer), [...(held.get(holder(layer)) ?? []), layer]);
  const parameterRows = parameters.map((parameter, index): OutlineRow => {
    const id = `parameter${index}`;
    const own = held.get(index) ?? [];
    const pair = own.filter(({ kind }) => kind === 'query-name' || kind === 'query-value');
    const children = pair.length > 0 ? pair.flatMap((layer) => rowsOf([root, layer], id)) : rowsOf([root], id, own);
    const { name: label, value: text = '', withValue: write } = parameter;
    return { id, label, text, layers: [root, ...pair.slice(-1)], parameter, children, write };
  });
  const startOf = ({ parameter, layers }: OutlineRow): number => (parameter ?? layers[1]?.span)?.start ?? 0;
  return [...parameterRows, ...rowsOf([root], '', held.get(-1) ?? [])].sort((a, b) => startOf(a) - startOf(b));
}

function rowsOf(outer: OutlineRow['layers'], outerId: string, siblings = outer.at(-1)?.children ?? []): OutlineRow[] {
  return siblings.flatMap((layer, index) => {
    const { kind, label, text } = layer;
    const id = `${outerId}/${outer.at(-1)?.kind}${index}`;
    const layers: OutlineRow['layers'] = [...outer, layer];
    const children = rowsOf(layers, id);
    const isLabel = kind === 'query-name' && siblings[index + 1]?.kind === 'query-value';
    const isPlain = !layer.decoded && (PLAIN.includes(kind) || (kind === 'token' && outer.length > 1));
    if ((isLabel || isPlain) && children.length === 0 && !layer.detail) return [];
    return { id, label, text, layers, children, write: (changed) => writeThrough(layers, changed).text };
  });
}
