// A selection may hold more than the one URL that an operation takes: a list of them, or prose around them.
import { atOffset, type Conversion, Refusal, shiftNote } from '../text/result';
import { scanLine } from '../layers/scan/tokens';
import { LIMITS } from '../text/limits';
import { type CountedSteps, finish } from '../text/steps';
import { lineSpans } from '../text/lines';
import { shiftSpan, type Span, textOf } from '../text/span';
import { contentOf, contentSpan, fromContent, withinContent } from '../url/content';
import { HOLE_WORD } from '../url/placeholders';
import { startsWithParameter } from '../url/query/locate';
import { hasFileEnding, missingScheme } from '../url/scheme';
import { convertPieces } from './pieces';

type Convert = (url: string) => Conversion;

const PATH_START = new RegExp(`^(?:\\.{0,2}|${HOLE_WORD.source})/`);
const NO_CHANGE = ['no-query', 'nothing-removed'];

function kindOfLine(line: string): 'url' | 'host' | 'path' | 'query' | undefined {
  if (/^(?:[a-z][a-z0-9+.-]*:\/\/|www\.|mailto:)/i.test(line)) return 'url';
  if (/^\/\/[^\s/]/.test(line) || missingScheme(line)) return 'host';
  if (PATH_START.test(line)) return 'path';
  if (hasFileEnding(line) && !/[=&]/.test(line)) return 'path';
  return startsWithParameter(line) && !/^#|^[^=]*=["']/.test(line) ? 'query' : undefined;
}

/** Where a second URL starts, on a line of its own. The lines of one wrapped URL do not count. */
function secondUrlAt(text: string): number | undefined {
  if (!/[\r\n]/.test(text)) return undefined;
  let first: ReturnType<typeof kindOfLine>;
  let previous = '';
  for (const span of lineSpans(text)) {
    const line = contentOf(textOf(text, span));
    const kind = kindOfLine(line);
    // A value may follow `name=`, but not the padding of Base64.
    const continues = (kind === 'query' ? /[?&]$/ : /[?&][\w.-]+=$/).test(previous.slice(-80));
    if (first && !continues && (kind === 'url' || kind === 'host' || kind === first)) return span.start;
    first ??= kind;
    previous = line;
  }
  return undefined;
}

/** True if each line after the first reads as more of a wrapped URL, and not as prose. */
function isWrapped(content: string): boolean {
  let previous: string | undefined;
  for (const span of lineSpans(content)) {
    const line = textOf(content, span).trim();
    const isJoined = previous === undefined || /^[?&#]/.test(line) || /[?&]/.test(previous.slice(-1));
    if (!isJoined && (/\s/.test(line) || !/[%&=]/.test(line))) return false;
    previous = line;
  }
  return secondUrlAt(content) === undefined;
}

/** The URLs in a line of prose, markup, a command or a log. Undefined for a URL or a query on its own. */
function embeddedUrls(line: string): Span[] | undefined {
  if (!/[\s"'`(<]|^[A-Z][A-Z\d_]*=/.test(line)) return undefined;
  const variable = /^[A-Z][A-Z\d_]*=(?=https?:\/\/)/.exec(line)?.[0].length;
  const opener = kindOfLine(line) ? /\s/ : /[\s"'`(<[>]/;
  const urls = scanLine(line).filter(({ kind }) => kind === 'url');
  return urls.some(({ start }) => start === variable || opener.test(line.charAt(start - 1))) ? urls : undefined;
}

/** Undefined if the whole selection is to be taken as one URL. */
function* urlsIn(text: string): CountedSteps<Span[] | undefined> {
  const urls: Span[] = [];
  let isProse = false;
  for (const span of lineSpans(text)) {
    const content = shiftSpan(contentSpan(textOf(text, span)), span.start);
    const embedded = embeddedUrls(textOf(text, content));
    isProse ||= embedded !== undefined;
    for (const url of embedded ?? []) urls.push(shiftSpan(url, content.start));
    if (!embedded && kindOfLine(textOf(text, content))) urls.push(content);
    yield 0;
  }
  return urls.length === 0 || (!isProse && isWrapped(contentOf(text))) ? undefined : urls;
}

export function holdsOneUrl(text: string): boolean {
  return text.length <= LIMITS.hoverCharacters && (finish(urlsIn(text))?.length ?? 1) === 1;
}

function severalUrls(offset: number): Refusal {
  const message = 'These are several URLs or queries. Select one, or convert each line alone.';
  return new Refusal('several-urls', message, { offset });
}

/** For a result that describes one URL: a list of them would be read as one, and garbled. */
export function refuseUrlList(text: string): void {
  const offset = secondUrlAt(text);
  if (offset !== undefined) throw severalUrls(offset);
}

/** Describes the one URL in a selection, without what stands around it. */
export function* fromOneUrl(text: string, describe: Convert): CountedSteps<Conversion> {
  const [url, second] = (yield* urlsIn(text)) ?? [];
  if (second) throw severalUrls(second.start);
  if (!url) return fromContent(text, describe);
  const result = atOffset(url.start, () => describe(textOf(text, url)));
  const notes = result.notes.map((note) => shiftNote(note, url.start, 0));
  const message = 'Read only the URL, and not the text around it.';
  return { ...result, notes: [...notes, { code: 'url-only', message, offset: url.start }] };
}

/** The lines of a list of URLs. Undefined for any other text. */
export function linesOfList(text: string): Iterable<Span> | undefined {
  return secondUrlAt(text) === undefined ? undefined : lineSpans(text);
}

/** Converts a URL, or each in a list of them, one a line. */
export function eachLineOfList(text: string, convert: Convert): Conversion | CountedSteps<Conversion> {
  const lines = linesOfList(text);
  return lines ? convertPieces(text, lines, convert) : convert(text);
}

/** Converts each URL in a selection, and leaves all around them. */
export function* eachUrl(text: string, convert: Convert): CountedSteps<Conversion> {
  const urls = yield* urlsIn(text);
  if (!urls) return withinContent(text, convert);
  const result = yield* convertPieces(text, urls, convert);
  return result.text === text
    ? result
    : { ...result, notes: result.notes.filter(({ code }) => !NO_CHANGE.includes(code)) };
}
