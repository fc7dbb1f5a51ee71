// A browser's text box is slow with a long text and knows only LF, so it is given one page and its edits are mapped back.
import { splitsPair } from '../../text/characters';
import { changeBetween } from '../../text/differences';
import { applyEdits, type Span } from '../../text/span';

const PAGE_LINES = 1000;
const PAGE_LENGTH = 50_000;

export interface Page extends Span {
  /** Counted from 1. */
  firstLine: number;
}

/** True up to twice a page, so that typing at a page's end does not turn it. */
export function fitsOnePage(text: string): boolean {
  return text.length <= 2 * PAGE_LENGTH && asShown(text).split('\n').length <= 2 * PAGE_LINES;
}

/** The page that holds an offset. Pages end at line ends, unless a line is longer than a page. */
export function pageAt(text: string, offset: number): Page {
  let page = { start: 0, end: text.length, firstLine: 1 };
  if (text.length <= 2 * PAGE_LENGTH && fitsOnePage(text)) return page;
  for (let lines = 0, end = 0; ; page = { start: end, end, firstLine: page.firstLine + lines }) {
    ({ lines, end } = cutAfter(text, page.start));
    if (offset < end || end === text.length) return { ...page, end };
  }
}

function cutAfter(text: string, start: number): { end: number; lines: number } {
  // One unit more shows whether the cut would fall inside a CRLF.
  const ahead = text.slice(start, start + PAGE_LENGTH + 1);
  const lineEnd = /\r\n?|\n/g;
  let [lines, length] = [0, 0];
  while (lines < PAGE_LINES && lineEnd.test(ahead) && lineEnd.lastIndex <= PAGE_LENGTH) {
    [lines, length] = [lines + 1, lineEnd.lastIndex];
  }
  if (lines < PAGE_LINES && ahead.length <= PAGE_LENGTH) return { end: text.length, lines };
  if (lines > 0) return { end: start + length, lines };
  const end = start + PAGE_LENGTH;
  return { end: splitsPair(text, end) || text.startsWith('\r\n', end - 1) ? end - 1 : end, lines };
}

/** The text as a text box holds it. */
export function asShown(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The offset in `text` for one in `asShown(text)`. */
export function exactOffset(text: string, shownOffset: number): number {
  let offset = shownOffset;
  for (let at = text.indexOf('\r\n'); at >= 0 && at < offset; at = text.indexOf('\r\n', at + 2)) offset++;
  return offset;
}

/** `text` after the edit that made its text box hold `shown`. Its line ends stay, and new ones follow its first. */
export function withShownEdit(text: string, shown: string): string {
  if (!text.includes('\r')) return shown;
  const { start, oldEnd, newEnd } = changeBetween(asShown(text), shown);
  const typed = shown.slice(start, newEnd).replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n');
  const span = { start: exactOffset(text, start), end: exactOffset(text, oldEnd) };
  const edited = applyEdits(text, [{ ...span, text: typed }]);
  // The edit may have joined a lone CR and an LF into one line end.
  return asShown(edited) === shown ? edited : shown;
}
