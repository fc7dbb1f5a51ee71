import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { excerpt } from '../../../core/text/characters';
import type { Inspection } from '../../../core/views/inspect/inspection';
import { outlineOf, type OutlineRow } from '../../../core/views/inspect/outline';
import { parametersOf, withParameter } from '../../../core/views/inspect/parameters';
import { Button } from '../../controls/Button';
import { Icon } from '../../controls/Icon';
import { Message } from '../../controls/Message';
import { Section, useFold } from '../../controls/Section';
import { formatNumber } from '../../format';
import { useApply, useOpenBox } from './editing';
import { RowContent } from './RowContent';

const ROWS_AT_ONCE = 100;

/** A row of the tree as it is drawn, which is flat. */
interface Line {
  row: OutlineRow;
  level: number;
  parent?: Line;
  /** Undefined for a row without children. */
  expanded?: boolean;
}

function linesOf(rows: readonly OutlineRow[], isExpanded: (id: string) => boolean, parent?: Line): Line[] {
  return rows.flatMap((row) => {
    const expanded = row.children.length > 0 ? isExpanded(row.id) : undefined;
    const line = { row, level: (parent?.level ?? 0) + 1, parent, expanded };
    return [line, ...(expanded ? linesOf(row.children, isExpanded, line) : [])];
  });
}

/** The parameters and all that is nested in them, each edited where it stands. */
export function Outline({ inspection, everyPart }: { inspection: Inspection; everyPart: boolean }): VNode {
  const { root, url } = inspection;
  const apply = useApply();
  const [showsLayers, toggleLayers] = useFold('Layers');
  /** The rows that were expanded or collapsed by hand. */
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const [shownCount, setShownCount] = useState(ROWS_AT_ONCE);
  const [openBox, focusHandlers] = useOpenBox();
  const frame = useRef<HTMLDivElement>(null);
  const parameters = useMemo(() => url && parametersOf(url), [url]);
  const rows = useMemo(() => outlineOf(root, parameters, everyPart), [root, parameters, everyPart]);
  const fresh = useMemo(() => linesOf(rows, (id) => toggled.get(id) ?? showsLayers), [rows, toggled, showsLayers]);

  // Half-typed text may not be recognised as the layer that it is in, and its row must stay while it is typed in.
  const edited = openBox?.closest<HTMLElement>('[role=treeitem]')?.dataset.id;
  const held = useRef(fresh);
  if (document.activeElement !== openBox || fresh.some(({ row }) => row.id === edited)) held.current = fresh;
  const lines = held.current;
  const numbers = new Map(lines.filter(({ row }) => row.parameter).map((line, index) => [line, index + 1]));

  /** The parameter to put the focus in once it is drawn. */
  const nextFocus = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (nextFocus.current === undefined) return;
    const name = frame.current?.querySelector<HTMLElement>(`[aria-label="Name ${nextFocus.current}"]`);
    nextFocus.current = undefined;
    (name ?? frame.current?.querySelector<HTMLElement>('.buttons button'))?.focus();
  });
  const applyAndFocus = (changed: string, number: number): void => {
    nextFocus.current = number;
    apply(changed);
  };
  const add = (): void => {
    if (!url || !parameters) return;
    setShownCount(Math.max(shownCount, lines.length + 1));
    applyAndFocus(withParameter(url, '', ''), parameters.filter(({ inFragment }) => !inFragment).length + 1);
  };

  const toggle = ({ row: { id }, expanded }: Line): void => setToggled(new Map(toggled).set(id, !expanded));
  const toggleAll = (): void => {
    setToggled(new Map());
    toggleLayers();
  };

  const onKeyDown = (event: KeyboardEvent, line: Line, item: HTMLElement): void => {
    const items = item.parentElement?.querySelectorAll<HTMLElement>('[role=treeitem]') ?? [];
    const at = lines.indexOf(line);
    const go = (index: number): void => items[index]?.focus();
    const onRow: Record<string, (() => void) | undefined> = {
      ArrowUp: () => go(at - 1),
      ArrowDown: () => go(at + 1),
      Home: () => go(0),
      End: () => go(items.length - 1),
      Enter: () => item.querySelector<HTMLElement>('.value textarea')?.focus(),
      ArrowLeft: () => (line.expanded ? toggle(line) : go(lines.indexOf(line.parent ?? line))),
      ArrowRight: () => (line.expanded === false ? toggle(line) : go(line.expanded ? at + 1 : at)),
    };
    const action = event.target === item ? onRow[event.key] : event.key === 'Escape' && (() => go(at));
    if (!action || event.isComposing) return;
    event.preventDefault();
    action();
  };

  const drawn = lines.slice(0, shownCount);
  const tabStop = drawn.find(({ row }) => row.id === chosen) ?? drawn[0];
  const layersButton = url && rows.some(({ children }) => children.length > 0) && (
    <button class="link" aria-expanded={showsLayers} title="Show or hide what is nested" onClick={toggleAll}>
      Layers
      <Icon name={showsLayers ? 'chevronDown' : 'chevronRight'} />
    </button>
  );
  return (
    <Section title={url ? 'Parameters' : 'Layers'} count={numbers.size} action={layersButton}>
      <div ref={frame} {...(url && { role: 'region', 'aria-label': 'Layers' })}>
        {drawn.length > 0 && (
          <div role="tree" aria-label="Layer tree" {...focusHandlers}>
            {drawn.map((line) => (
              <div
                role="treeitem"
                key={line.row.id}
                data-id={line.row.id}
                aria-label={`${excerpt(line.row.label)} ${excerpt(line.row.text, 120)}`}
                aria-level={line.level}
                aria-expanded={line.expanded}
                aria-selected={line.row.id === chosen}
                tabIndex={line === tabStop ? 0 : -1}
                style={{ '--level': line.level - 1 }}
                onFocusIn={() => setChosen(line.row.id)}
                onKeyDown={(event) => onKeyDown(event, line, event.currentTarget)}
              >
                {line.expanded !== undefined && (
                  <span class="twistie" onClick={() => toggle(line)}>
                    <Icon name={line.expanded ? 'chevronDown' : 'chevronRight'} />
                  </span>
                )}
                <RowContent
                  row={line.row}
                  number={numbers.get(line) ?? 0}
                  isExpanded={line.expanded === true}
                  isEdited={line.row.id === edited}
                  onDelete={(changed) => applyAndFocus(changed, numbers.get(line) ?? 0)}
                />
              </div>
            ))}
          </div>
        )}
        <div class="block after">
          {!url && lines.length === 0 && <p class="aside">This is not a URL. No encoded layer was found.</p>}
          {root.limit && <Message severity="info" text={root.limit} />}
          <div class="buttons">
            {url && <Button look="link" label="Add Parameter" onClick={add} />}
            {lines.length > shownCount && (
              <Button
                look="link"
                label={`Show More (${formatNumber(lines.length - shownCount)} left)`}
                onClick={() => setShownCount(shownCount + ROWS_AT_ONCE)}
              />
            )}
          </div>
        </div>
      </div>
    </Section>
  );
}
