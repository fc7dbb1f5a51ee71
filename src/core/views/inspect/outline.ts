import type { LayerNode } from '../../layers/layer';

/** A layer, as a row of a tree that is drawn flat. */
export interface OutlineRow {
  layer: LayerNode;
  path: number[];
  /** The path as a string, which stays the same while the text is edited. */
  id: string;
  /** Undefined for a layer without children. */
  expanded?: boolean;
}

/** The rows under the root, without those under a collapsed one. */
export function outlineOf(parent: LayerNode, collapsed: ReadonlySet<string>, parentPath: number[] = []): OutlineRow[] {
  return parent.children.flatMap((layer, index, siblings) => {
    const isLeaf = layer.children.length === 0;
    // A value's label is its name already.
    if (isLeaf && layer.kind === 'query-name' && siblings[index + 1]?.kind === 'query-value') return [];
    const path = [...parentPath, index];
    const id = path.join('.');
    const expanded = isLeaf ? undefined : !collapsed.has(id);
    return [{ layer, path, id, expanded }, ...(expanded ? outlineOf(layer, collapsed, path) : [])];
  });
}
