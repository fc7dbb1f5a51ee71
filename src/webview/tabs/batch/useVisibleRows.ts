import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Row } from '../../../core/operations/rows';
import { likelyLines, rowAt, topsOf } from '../../../core/views/batch/layout';

export const LINE_HEIGHT = 18;
export const ROW_PADDING = 2;
const SPARE_HEIGHT = 200;
/** Browsers cap an element's height. A longer list scrolls faster than its scroll bar. */
const TALLEST = 8_000_000;

interface VisibleRows {
  /** The places to draw, from `first` up to `end`. */
  first: number;
  end: number;
  /** The list's height, and the room above the first row that is drawn. */
  height: number;
  above: number;
  onScroll: () => void;
}

/**
 * Says which rows of a scrolling frame to draw. A row's height is guessed from its length until it has been drawn.
 * The frame holds a `.ruler` as wide as a result, around one character.
 */
export function useVisibleRows(frame: RefObject<HTMLElement | null>, rows: readonly Row[]): VisibleRows {
  const [view, setView] = useState({ top: 0, height: 0, columns: 80, isAtEnd: false });
  const [corrections, setCorrections] = useState(0);
  const measured = useMemo(() => new WeakMap<Row, number>(), [view.columns]);
  const heightOf = (row?: Row): number =>
    row ? (measured.get(row) ?? likelyLines(row, view.columns) * LINE_HEIGHT + 2 * ROW_PADDING) : 0;
  const tops = useMemo(
    () => topsOf(rows.length, (place) => heightOf(rows[place])),
    [rows, rows.length, measured, corrections],
  );

  const onScroll = (): void => {
    const ruler = frame.current?.querySelector('.ruler');
    if (!frame.current || !ruler?.firstElementChild) return;
    const { scrollTop: top, clientHeight: height, scrollHeight } = frame.current;
    const fitting = ruler.getBoundingClientRect().width / ruler.firstElementChild.getBoundingClientRect().width;
    const isAtEnd = top > 0 && top + height >= scrollHeight - 1;
    setView({ top, height, columns: Math.floor(fitting) || 1, isAtEnd });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(onScroll);
    for (const box of [frame.current, frame.current?.querySelector('.ruler')]) if (box) observer.observe(box);
    return () => observer.disconnect();
  }, []);

  const fullHeight = tops.at(-1) ?? 0;
  const height = Math.min(fullHeight, TALLEST);
  const range = Math.max(0, height - view.height);
  const speed = height < fullHeight ? (fullHeight - view.height) / range : 1;

  // When heights change, the row at the top stays where it is, and so does the end of a list that is scrolled to it.
  const drawn = useRef({ tops, speed });
  const before = drawn.current;
  const anchor = Math.min(rowAt(before.tops, view.top * before.speed), rows.length);
  const moved = (tops[anchor] ?? 0) - (before.tops[anchor] ?? 0);
  const wanted = view.isAtEnd && before.tops.length === tops.length ? range : (view.top * before.speed + moved) / speed;
  const scrolled = Math.max(0, Math.min(before.tops === tops ? view.top : wanted, range));
  const top = scrolled * speed;
  const first = rowAt(tops, top - SPARE_HEIGHT);
  const end = Math.min(rows.length, rowAt(tops, top + view.height + SPARE_HEIGHT) + 1);

  useLayoutEffect(() => {
    if (!frame.current) return;
    if (drawn.current.tops !== tops && Math.abs(scrolled - view.top) >= 1) {
      frame.current.scrollTop = scrolled;
      onScroll();
    }
    drawn.current = { tops, speed };
    let isWrong = false;
    frame.current.querySelectorAll<HTMLElement>('[role=row]').forEach(({ offsetHeight }, step) => {
      const row = rows[first + step];
      if (!row || offsetHeight === 0 || offsetHeight === heightOf(row)) return;
      measured.set(row, offsetHeight);
      isWrong = true;
    });
    if (isWrong) setCorrections(corrections + 1);
  });

  return { first, end, height, above: (tops[first] ?? 0) - top + scrolled, onScroll };
}
