import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { outlineOf, type OutlineRow } from '../../../core/views/inspect/outline';
import type { LayerNode } from '../../../core/layers/layer';
import { signatureNotes, writeThrough } from '../../../core/layers/replace';
import { layersAlong } from '../../../core/layers/tree';
import { excerpt } from '../../../core/text/characters';
import { Button } from '../../controls/Button';
import { Icon } from '../../controls/Icon';
import { Message } from '../../controls/Message';
import { send } from '../../host';
import { Field } from './Field';

const EDITABLE_LENGTH = 20_000;

/** The layers as a tree, over a box that edits the chosen one through all those around it. */
export function LayerTree({ root }: { root: LayerNode }): VNode {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [chosen, setChosen] = useState<Pick<OutlineRow, 'id' | 'path'> | undefined>(undefined);
  const rows = useMemo(() => outlineOf(root, collapsed), [root, collapsed]);
  const tree = useRef<HTMLDivElement>(null);
  const index = rows.findIndex(({ id }) => id === chosen?.id);

  useLayoutEffect(() => {
    if (tree.current?.contains(document.activeElement))
      tree.current.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [chosen]);

  const toggle = ({ id, expanded }: OutlineRow): void =>
    setCollapsed(new Set(expanded ? [...collapsed, id] : [...collapsed].filter((other) => other !== id)));

  const onKeyDown = (event: KeyboardEvent): void => {
    const at = Math.max(0, index);
    const row = rows[at];
    if (!row) return;
    const go = (target?: OutlineRow): void => setChosen(target ?? row);
    const parent = rows.find(({ id }) => id === row.path.slice(0, -1).join('.'));
    const action = {
      ArrowUp: () => go(rows[at - 1]),
      ArrowDown: () => go(rows[at + 1]),
      Home: () => go(rows[0]),
      End: () => go(rows.at(-1)),
      Enter: () => go(),
      ArrowLeft: () => (row.expanded ? toggle(row) : go(parent)),
      ArrowRight: () => (row.expanded === false ? toggle(row) : go(row.expanded ? rows[at + 1] : row)),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  return (
    <>
      {rows.length > 0 && (
        <div role="tree" aria-label="Layer tree" ref={tree} onKeyDown={onKeyDown}>
          {rows.map((row, at) => (
            <div
              role="treeitem"
              key={row.id}
              aria-level={row.path.length}
              aria-expanded={row.expanded}
              aria-selected={at === index}
              tabIndex={at === Math.max(0, index) ? 0 : -1}
              style={{ '--level': row.path.length - 1 }}
              onClick={() => setChosen(row)}
            >
              <span class="twistie" onClick={() => row.expanded !== undefined && toggle(row)}>
                {row.expanded !== undefined && <Icon name={row.expanded ? 'chevronDown' : 'chevronRight'} />}
              </span>
              <span class="name">{row.layer.label}</span> <span class="value">{describe(row.layer)}</span>
            </div>
          ))}
        </div>
      )}
      <div class="block">
        {rows.length === 0 && <p class="aside">No encoded layer was found.</p>}
        {root.limit && <Message severity="info" text={root.limit} />}
        {chosen && <LayerEditor key={chosen.id} root={root} path={chosen.path} />}
      </div>
    </>
  );
}

function describe({ text, detail }: LayerNode): string {
  return excerpt(text.slice(0, 400).replace(/\s*\n\s*/g, ' '), 120) + (detail ? ` (${detail})` : '');
}

function LayerEditor({ root, path }: { root: LayerNode; path: number[] }): VNode | null {
  const found = layersAlong(root, path);
  // Half-typed text may not be recognised as the layer that it is in, and the box must stay while it is typed in.
  const held = useRef<[LayerNode, ...LayerNode[]] | undefined>(undefined);
  if (found || document.activeElement?.id !== 'layer') held.current = found && [root, ...found];
  const layers = held.current;
  const layer = layers?.at(-1);
  if (!layers || !layer) return null;
  return (
    <>
      <div class="heading">
        <label for="layer">Text of {layer.label}</label>
        <Button label="Put on Clipboard" icon="copy" onClick={() => send({ type: 'copy', text: layer.text })} />
      </div>
      {layer.text.length > EDITABLE_LENGTH ? (
        <p class="aside">This layer is too long to edit here. Use Edit Decoded in the editor.</p>
      ) : (
        <Field id="layer" multiline value={layer.text} write={(text) => writeThrough(layers, text).text} />
      )}
      {layer.detail && <p class="aside">{layer.detail}</p>}
      {signatureNotes(layers).length > 0 && (
        <Message severity="info" text="A signature covers this layer, and an edit breaks it." />
      )}
    </>
  );
}
