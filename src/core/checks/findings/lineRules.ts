import { findPlaceholders } from '../../url/placeholders';
import type { Token } from '../../source/token';
import { scanLine } from '../../source/tokens';
import { type Span, textOf } from '../../text/span';
import { type Finding, moveFinding } from './finding';
import { findInUrl } from './urlRules';
import { LEAD_LENGTH } from './usage';

const HOST_ESCAPE = /\\u[0-9A-Fa-f]{4}|\\[/"'&?=]|&amp;|&#\d{2,5};|&#x[0-9A-Fa-f]{2,4};/g;

/** The mistakes in the URLs of a line: a list for each URL, so that the caller can pause between them. */
export function* findInLine(line: string, languageId: string): Generator<Finding[]> {
  for (const token of scanLine(line, languageId)) {
    if (token.kind !== 'url' || isPattern(line, token)) continue;
    const { url, toLine } = withoutHostEscapes(line, token);
    let findings = findInUrl(url, line.slice(Math.max(0, token.start - LEAD_LENGTH), token.start));
    if (findings.length > 0) {
      const isFormat = findPlaceholders(url).some(({ start }) =>
        /^%(?:[sdv(%\d]|\.\d)/.test(url.slice(start, start + 3)),
      );
      findings = findings
        .filter((found) => appliesTo(found, line, token, languageId))
        // In a format string, a new escape would be read as one more placeholder.
        .map((found) => moveFinding(isFormat ? { ...found, fixes: [] } : found, toLine));
    }
    yield findings;
  }
}

/** A regular expression or a LIKE pattern, which only resembles a URL. */
function isPattern(line: string, { start, end, quote, escaping }: Token): boolean {
  const lead = line.slice(Math.max(0, start - 24), start);
  if (/(?:\^|\bs%|like\W{0,3}\(?\s*['"]%?)$/i.test(lead) || (escaping === 'json' && quote === undefined)) return true;
  return (
    (line[start - 1] === '%' && /%[gi]?$/.test(line.slice(start, end))) ||
    /^\\[.dwsS?+*(]/.test(line.slice(end, end + 2)) ||
    /\.[*+](?!\w)|\[\^|\(\?[:=P<]|\][*+]/.test(line.slice(start, end))
  );
}

function appliesTo({ code }: Finding, line: string, { start, end, quote }: Token, languageId: string): boolean {
  if (code === 'unencoded-character') return quote !== undefined;
  if (code === 'malformed-percent') {
    // There % is a wildcard, a pattern's escape or a variable.
    const hasOwnPercent = /^(?:makefile|bat|latex|tex|rpm-spec)$/.test(languageId);
    return !hasOwnPercent && !(languageId === 'lua' && /%\W/.test(line.slice(start, end)));
  }
  // The rest of the authority may be joined on, or be an elision.
  return code !== 'invalid-url' || !/^(?:\.\.\.|[[<…])/.test(line.slice(end, end + 3));
}

/** The URL that the program will see, and the way back from its offsets to the line's. */
function withoutHostEscapes(line: string, token: Span): { url: string; toLine: <T extends Span>(span: T) => T } {
  const written = textOf(line, token);
  const url = written.replace(HOST_ESCAPE, (escape) => {
    if (escape === '&amp;') return '&';
    if (escape.length === 2) return escape.charAt(1);
    return String.fromCharCode(parseInt(escape.replace(/^(?:\\u|&#x?)/, ''), /^&#\d/.test(escape) ? 10 : 16));
  });
  let offsets: number[] | undefined;
  const lineOffset = (offset: number): number => {
    if (url.length === written.length) return token.start + offset;
    offsets ??= Array.from(written.matchAll(new RegExp(`${HOST_ESCAPE.source}|[^]|$`, 'g')), ({ index }) => index);
    return token.start + (offsets[offset] ?? written.length);
  };
  return { url, toLine: (span) => ({ ...span, start: lineOffset(span.start), end: lineOffset(span.end) }) };
}
