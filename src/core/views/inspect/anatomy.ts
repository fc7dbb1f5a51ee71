import { urlStandard } from '../../libraries';
import { type Span, textOf } from '../../text/span';
import { contentSpan } from '../../url/content';
import { missingScheme, schemeOf } from '../../url/scheme';
import { splitShifted, type UrlParts } from '../../url/split';

export const PART_NAMES = ['scheme', 'username', 'password', 'host', 'port', 'path', 'query', 'fragment'] as const;
export type PartName = (typeof PART_NAMES)[number];

/** Where the parts of a URL or a bare query stand in a text, which may have quotes or white space around it. */
export interface Anatomy extends UrlParts {
  shape: 'url' | 'mailto' | 'query';
  content: Span;
}

/** A stretch of the text: a part, or else the delimiters between two. */
export interface Piece extends Span {
  part?: PartName;
}

const RELATIVE = /^(?:$|\.{0,2}\/|[?#]|[\w./~-]{1,256}\?)/;
// Base64's padding is no parameter.
const BARE_QUERY = /^[^\s=?#/"{]*=(?!=*$)|^[^\s=?#/"{]{0,15}=$|^[\w.-]+&[\w.-]+(?:[&=]|$)/;

/** Undefined for a text that is neither, such as a token or several lines. An empty text is a URL yet to be built. */
export function anatomyOf(text: string): Anatomy | undefined {
  const content = contentSpan(text);
  const url = textOf(text, content);
  if (/[\r\n]/.test(url)) return undefined;
  const { start } = content;
  if (missingScheme(url) && !url.startsWith('//'))
    return { ...splitShifted(`//${url}`, start - 2), shape: 'url', content };
  const scheme = schemeOf(url)?.toLowerCase();
  if (scheme ? url[scheme.length + 1] !== ' ' : RELATIVE.test(url)) {
    return { ...splitShifted(url, start), shape: scheme === 'mailto' ? 'mailto' : 'url', content };
  }
  return BARE_QUERY.test(url) ? { path: { start, end: start }, query: content, shape: 'query', content } : undefined;
}

/** The whole content, in order. */
export function piecesOf(anatomy: Anatomy): Piece[] {
  const pieces: Piece[] = [];
  let position = anatomy.content.start;
  for (const part of PART_NAMES) {
    const span = anatomy[part];
    if (!span) continue;
    // A query and a fragment are drawn with the sign that starts them.
    const start = part === 'query' || part === 'fragment' ? Math.max(position, span.start - 1) : span.start;
    pieces.push({ start: position, end: start }, { start, end: span.end, part });
    position = span.end;
  }
  return [...pieces, { start: position, end: anatomy.content.end }].filter(({ start, end }) => start < end);
}

/** What `URL` makes of the parts; undefined if it rejects the text or finds no host in it. */
export function browserView(
  url: string,
): { origin: string; host: string; pathname: string; search: string } | undefined {
  const standard = urlStandard();
  const record = standard.parseURL(url);
  if (!record || record.host === null) return undefined;
  return {
    origin: standard.serializeURLOrigin(record),
    host: standard.serializeHost(record.host) + (record.port === null ? '' : `:${record.port}`),
    pathname: standard.serializePath(record),
    search: record.query ? `?${record.query}` : '',
  };
}
