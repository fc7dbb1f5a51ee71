import type { Span } from './span';

/** Each line without its line end, which may be CRLF, LF or CR. A text that ends in one has an empty last line. */
export function* lineSpans(text: string): Generator<Span> {
  const lineEnd = /\r\n?|\n/g;
  let start = 0;
  for (let match = lineEnd.exec(text); match; match = lineEnd.exec(text)) {
    yield { start, end: match.index };
    start = lineEnd.lastIndex;
  }
  yield { start, end: text.length };
}

/** From the LF before an offset to the LF after it, without either. */
export function lineAround(text: string, offset: number): Span {
  const end = text.indexOf('\n', offset);
  return { start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1, end: end < 0 ? text.length : end };
}
