import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Batch } from '../../../core/views/batch/batch';
import { rowAtLine, topOf } from '../../../core/views/batch/layout';
import { describeNote } from '../../../core/text/result';
import { revealInvisible, truncate } from '../../../core/text/characters';
import { Icon } from '../../controls/Icon';
import { Visible } from '../../controls/Visible';

const LINE_HEIGHT = 20;
const SPARE_LINES = 10;
const SHOWN_LENGTH = 2000;
/** Browsers cap an element's height. A longer list scrolls faster than its scroll bar. */
const TALLEST = 8_000_000;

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
  const [view, setView] = useState({ top: 0, height: 0 });
  const measure = (): void => setView({ top: frame.current?.scrollTop ?? 0, height: frame.current?.clientHeight ?? 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const { rows = [], failed = [] } = batch ?? {};
  const count = onlyFailed ? failed.length : rows.length;
  const tall = useMemo(() => (onlyFailed ? failed.map((_, place) => place) : failed), [failed, onlyFailed, count]);
  const fullHeight = topOf(count, tall) * LINE_HEIGHT;
  const height = Math.min(fullHeight, TALLEST);
  const scrolled = Math.max(0, Math.min(view.top, height - view.height));
  const top = height < fullHeight ? (scrolled * (fullHeight - view.height)) / (height - view.height) : scrolled;
  const first = rowAtLine(top / LINE_HEIGHT - SPARE_LINES, count, tall);
  const end = Math.min(count, rowAtLine((top + view.height) / LINE_HEIGHT + SPARE_LINES, count, tall) + 1);
  const indexes = Array.from({ length: end - first }, (_, step) =>
    onlyFailed ? (failed[first + step] ?? 0) : first + step,
  );

  return (
    <div class="rows" ref={frame} role="region" aria-label="Results" tabIndex={0} onScroll={measure}>
      <div
        role="table"
        aria-label="Converted lines"
        aria-rowcount={count}
        style={{
          height: `${height}px`,
          paddingTop: `${Math.max(0, topOf(first, tall) * LINE_HEIGHT - top + scrolled)}px`,
          '--digits': String(rows.length).length,
          '--line': `${LINE_HEIGHT}px`,
        }}
      >
        {indexes.map((index, step) => {
          const { output = '', failure } = rows[index] ?? {};
          return (
            <div role="row" key={index} aria-rowindex={first + step + 1} class={failure && 'failed'}>
              {lineNumbers && <div role="rowheader">{index + 1}</div>}
              <div role="cell">
                <div class="result">
                  <Visible text={truncate(output, SHOWN_LENGTH)} />
                </div>
                {failure && (
                  <button
                    title={revealInvisible(describeNote(failure))}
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
