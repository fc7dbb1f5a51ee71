import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Batch } from '../../../core/views/batch/batch';
import { SHOWN_LENGTH } from '../../../core/views/batch/layout';
import { describeNote } from '../../../core/text/result';
import { revealInvisible, truncate } from '../../../core/text/characters';
import { Icon } from '../../controls/Icon';
import { Visible } from '../../controls/Visible';
import { LINE_HEIGHT, ROW_PADDING, useVisibleRows } from './useVisibleRows';

interface RowListProps {
  batch?: Batch;
  onlyFailed: boolean;
  lineNumbers: boolean;
  /** Takes an offset in the batch's text. */
  onReveal: (offset: number) => void;
}

/** Draws only the rows that can be seen. */
export function RowList({ batch, onlyFailed, lineNumbers, onReveal }: RowListProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const { rows = [], failed = [] } = batch ?? {};
  const listed = useMemo(
    () => (onlyFailed ? failed.flatMap((index) => rows[index] ?? []) : rows),
    [batch, onlyFailed, failed.length],
  );
  const { first, end, height, above, onScroll } = useVisibleRows(frame, listed);

  // The browser would glide there, and stop short as soon as a row on the way is measured.
  const onKeyDown = (event: KeyboardEvent): void => {
    const top = { Home: 0, End: height }[event.key];
    if (top === undefined) return;
    event.preventDefault();
    frame.current?.scrollTo({ top });
  };

  return (
    <div
      class={lineNumbers ? 'rows numbered' : 'rows'}
      ref={frame}
      role="region"
      aria-label="Results"
      tabIndex={0}
      style={{ '--digits': String(rows.length).length, '--line': `${LINE_HEIGHT}px`, '--padding': `${ROW_PADDING}px` }}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div class="ruler">
        <span>0</span>
      </div>
      <div role="table" aria-label="Converted lines" aria-rowcount={listed.length} style={{ height: `${height}px` }}>
        {listed.slice(first, end).map(({ output, failure }, step) => {
          const index = onlyFailed ? (failed[first + step] ?? 0) : first + step;
          return (
            <div
              role="row"
              key={index}
              aria-rowindex={first + step + 1}
              class={failure && 'failed'}
              style={{ marginTop: step === 0 ? `${above}px` : undefined }}
            >
              {lineNumbers && <div role="rowheader">{index + 1}</div>}
              <div role="cell">
                <div class="result">
                  <Visible text={truncate(output, SHOWN_LENGTH)} />
                </div>
                {failure && (
                  <button
                    title="Go to the fault"
                    onClick={() => onReveal((batch?.startOf(index) ?? 0) + (failure.offset ?? 0))}
                  >
                    <Icon name="error" />
                    {revealInvisible(describeNote(failure))}
                  </button>
                )}
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
