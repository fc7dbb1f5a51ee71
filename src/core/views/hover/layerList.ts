import type { LayerNode } from '../../layers/layer';
import { type Focus, isEncoded } from './focus';
import { inlineCode, plainText } from './markdown';

const MOST_ROWS = 10;

interface Row {
  layer: LayerNode;
  depth: number;
}

/** The encoded layers as a nested Markdown list, the branch under the pointer first. */
export function outline({ content, path, lead }: Focus): string {
  const rows = rowsBelow(content, 0, path);
  // The hover has just shown the only layer's text.
  if (rows.length === 1 && lead && rows[0]?.layer === lead) {
    return `${lead.kind === 'query-value' ? 'Value of ' : ''}${nameOf(lead)}`;
  }
  const lines = rows.slice(0, MOST_ROWS).map(({ layer, depth }) => `${'  '.repeat(depth)}- ${describe(layer)}`);
  if (rows.length > MOST_ROWS) lines.push(`- *${(rows.length - MOST_ROWS).toLocaleString('en-US')} more in Inspect*`);
  return lines.join('\n');
}

function rowsBelow({ children }: LayerNode, depth: number, path: readonly LayerNode[]): Row[] {
  const pointedFirst = children.toSorted((one, other) => Number(path.includes(other)) - Number(path.includes(one)));
  return pointedFirst.flatMap((layer) => {
    // A word of a longer text is no layer to a reader.
    if (layer.kind === 'token') return rowsBelow(layer, depth, path);
    const below = rowsBelow(layer, depth + 1, path);
    return isEncoded(layer) || layer.detail !== undefined || below.length > 0 ? [{ layer, depth }, ...below] : [];
  });
}

function nameOf({ label }: LayerNode): string {
  return `**${plainText(label.trim() || 'Value')}**`;
}

function describe(layer: LayerNode): string {
  const { kind, text, detail = '' } = layer;
  const showsText = kind === 'json-value' || (isEncoded(layer) && kind !== 'binary');
  return [nameOf(layer), showsText && inlineCode(text), plainText(detail)].filter(Boolean).join(' ');
}
