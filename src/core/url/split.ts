import { shiftSpan, type Span } from '../text/span';
import { missingScheme } from './scheme';

/** Where a URL's parts stand, without their delimiters. An absent part differs from an empty one. */
export interface UrlParts {
  scheme?: Span;
  authority?: Span;
  username?: Span;
  password?: Span;
  /** With its brackets, if it is an IPv6 address. */
  host?: Span;
  port?: Span;
  path: Span;
  query?: Span;
  fragment?: Span;
}

export interface Parameter extends Span {
  name: Span;
  /** Absent for a name without `=`. */
  value?: Span;
}

// RFC 3986, appendix B, with the scheme's own grammar.
const REFERENCE = /^(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?$/d;

/** Splits any text as a URL reference. It validates nothing and respells nothing. */
export function splitUrl(text: string): UrlParts {
  const [, scheme, authority, path, query, fragment] = Array.from(
    REFERENCE.exec(text)?.indices ?? [],
    (range): Span | undefined => range && { start: range[0], end: range[1] },
  );
  return {
    scheme,
    authority,
    ...(authority && splitAuthority(text, authority)),
    path: path ?? { start: 0, end: text.length },
    query,
    fragment,
  };
}

/** The parts of a URL that stands `distance` into a longer text. */
export function splitShifted(text: string, distance: number): UrlParts {
  const { path, ...others } = splitUrl(text);
  const shifted = Object.entries<Span | undefined>(others).map(
    ([name, span]) => [name, span && shiftSpan(span, distance)] as const,
  );
  return { ...Object.fromEntries(shifted), path: shiftSpan(path, distance) };
}

function splitAuthority(text: string, { start, end }: Span): Partial<UrlParts> {
  const authority = text.slice(start, end);
  const at = authority.lastIndexOf('@');
  const hostStart = at + 1;
  const bracket = authority[hostStart] === '[' ? authority.indexOf(']', hostStart) : -1;
  const portColon = authority.indexOf(':', Math.max(hostStart, bracket));
  const parts: Partial<UrlParts> = { host: { start: start + hostStart, end: portColon < 0 ? end : start + portColon } };
  if (portColon >= 0) parts.port = { start: start + portColon + 1, end };
  if (at >= 0) {
    const colon = authority.slice(0, at).indexOf(':');
    parts.username = { start, end: start + (colon < 0 ? at : colon) };
    if (colon >= 0) parts.password = { start: start + colon + 1, end: start + at };
  }
  return parts;
}

/** The pieces of `span` between separators, empty ones included. Lazy, so that a reader can stop at its limit. */
export function* splitAt(text: string, span: Span, separator: string): Generator<Span> {
  const whole = text.slice(span.start, span.end);
  for (let start = 0; start <= whole.length;) {
    const found = whole.indexOf(separator, start);
    const end = found < 0 ? whole.length : found;
    yield { start: span.start + start, end: span.start + end };
    start = end + separator.length;
  }
}

/** A query's parameters. Empty pieces, as in `a&&b`, are none. */
export function* eachParameter(text: string, query: Span, separator = '&', equals = '='): Generator<Parameter> {
  for (const { start, end } of splitAt(text, query, separator)) {
    if (start === end) continue;
    const nameLength = text.slice(start, end).indexOf(equals);
    const name = { start, end: nameLength < 0 ? end : start + nameLength };
    yield nameLength < 0 ? { start, end, name } : { start, end, name, value: { start: name.end + equals.length, end } };
  }
}

export function splitQuery(...query: Parameters<typeof eachParameter>): Parameter[] {
  return [...eachParameter(...query)];
}

const ROOTED = /^\s*(?:[A-Za-z][A-Za-z0-9+.-]*:\/\/|\.{0,2}\/)/;
const OTHER_REFERENCE = /^\s*#|^[^=&?]*\?|^[\w.:-]+\/[^=&]*$/;

/** Whether a scheme and `//`, or a path from the root or from a dot, starts the text. */
export function isRooted(text: string, equals = '='): boolean {
  return ROOTED.test(text) && text.search(/[:/]/) !== text.indexOf(equals);
}

/** Where a query would stand: after a URL's `?`, or else in the whole text. `findQuery` tells whether it is one. */
export function locateQuery(text: string, equals = '='): Span | undefined {
  if (isRooted(text, equals) || (equals !== ':' && missingScheme(text))) return splitUrl(text).query;
  // A ? in a value starts no query, whatever stands between the name and the value.
  const firstValue = text.indexOf(equals);
  const isBare = firstValue > 0 && firstValue < text.indexOf('?') && !text.startsWith('://', firstValue);
  const isReference = !isBare && (ROOTED.test(text) || OTHER_REFERENCE.test(text));
  return isReference ? splitUrl(text).query : { start: 0, end: text.length };
}
