import { tryDecodeBase64 } from '../codecs/base64';
import { type Span, textOf, touches } from '../text/span';
import { looksEncoded, type Place, urlHoldsEscapes } from './escapes';
import { type Syntax, syntaxOf } from './languages';
import { findRegions, type Regions } from './literals';
import { runAround, trimRun } from './runs';
import type { Token } from './token';
import { urlExtent } from './urlExtent';

// Each token holds one of these, so the rest of a line is passed over at the speed of one search.
const ANCHOR =
  /:(?:\/\/|\\\/\\\/)|\b(?:data:(?:[a-z]+\\?\/[\w.+-]{1,80})?[;,]|mailto:[^\s"'`]|(?:tel|sms):[+\d]|magnet:\?|urn:[\w-]{2,32}:|www\.[\w-]{1,63}\.\w)|%(?:[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4})|\?[\w.[\]$-]{1,80}=|\be(?:yJ|yAi|wo[gJ]|w0K)|\bxn--/g;
const SCHEME_BEFORE =
  /(?:\b(?:jdbc|blob|view-source):)?[A-Za-z][A-Za-z0-9]*(?:[+-][A-Za-z0-9]+)*$|\b(?:com|org|io|net)(?:\.[a-z][\w-]*)+$/;
const JWT = /e[\w-]{10,}\.(?:[\w-]*\.[\w-]+\.[\w-]+\.[\w-]+|[\w-]{2,}\.[\w-]*)/y;
const PUNYCODE_HOST = /^(?:[^/?#]*\/\/)?(?:[^/?#]*[.@])?xn--[a-z\d][a-z\d-]+/i;
const HOST_AND_PATH = /^(?:\/\/[\w-]|localhost[:/]|(?:[\w-]{1,63}\.){1,8}(?:[a-z]{2,12}|\d{1,3})(?::\d+)?\\?\/)/;
const PATH_START = /^(?:\.{0,2}\\?\/|\?[\w.[\]$-]+=|#\/|[\w.~%-]+[/?][\w./~%-]*(?<=\?|\/)|[\w./~-]+\?)/;
/** Base64 of a JSON object or of a URL, and Proofpoint's own escapes. */
const ENCODED_INSIDE = /[=/#.](?:eyJ[\w+/-]{6}|(?:a1)?aHR0c[\w+/-]{10}|https?-3A__)|\/v3\/__https?:/;

/** Every URL, encoded value and JWT in a line, in order. They never overlap. */
export function scanLine(line: string, languageId: string): Token[] {
  const tokens: Token[] = [];
  const syntax = syntaxOf(languageId);
  let placeOf: ((span: Span) => Place) | undefined;
  let floor = 0;
  ANCHOR.lastIndex = 0;
  for (let match = ANCHOR.exec(line); match; match = ANCHOR.exec(line)) {
    const { 0: anchor, index } = match;
    let token: Token | undefined;
    let end = index + 1;
    if (anchor.startsWith('e')) {
      JWT.lastIndex = index;
      if (JWT.test(line)) token = { kind: 'jwt', start: index, end: JWT.lastIndex };
      else ({ token, end } = readRun(line, index, floor, syntax, (placeOf ??= placeFinder(line, languageId))));
    } else if (/^[%?x]/.test(anchor)) {
      ({ token, end } = readRun(line, index, floor, syntax, (placeOf ??= placeFinder(line, languageId))));
    } else {
      token = readAbsoluteUrl(line, index, anchor, floor, syntax);
    }
    if (token) tokens.push(describe(line, token));
    if (token || end > index + 1) floor = token?.end ?? end;
    ANCHOR.lastIndex = Math.max(floor, index + 1);
  }
  return tokens;
}

/** The URL, encoded value or JWT that `offset` touches. */
export function tokenAt(line: string, offset: number, languageId: string): Token | undefined {
  return scanLine(line, languageId).findLast((token) => touches(token, offset));
}

/** Whether there is anything to decode in it. A plain URL has nothing. */
export function deservesHover(line: string, token: Token, languageId: string): boolean {
  if (token.kind !== 'url') return true;
  const url = textOf(line, token);
  if (/^data:/i.test(url)) return /^[^,]*,(?![$#]?\{(?!\\?")|%s|\.\.\.|[[(]|<[^<]*(?<!\/>)$)./.test(url);
  // In a batch file `%20` is the second argument and a zero, so an escape is written `%%20`.
  const escapes = urlHoldsEscapes(languageId === 'bat' ? url.replaceAll('%%', '%') : url);
  return (
    escapes ||
    ENCODED_INSIDE.test(url) ||
    holdsBase64Text(url) ||
    (url.includes('xn--') && PUNYCODE_HOST.test(url.slice(0, 400).replaceAll('\\', '')))
  );
}

/** Ids and signatures are Base64 too, but their bytes are not text. */
function holdsBase64Text(url: string): boolean {
  for (const [start] of url.matchAll(/(?<==)(?:[\w+/-]{4}){3,16}/g)) {
    if (tryDecodeBase64(start)?.every((byte) => byte >= 0x20 && byte < 0x7f)) return true;
  }
  return false;
}

function readAbsoluteUrl(
  line: string,
  index: number,
  anchor: string,
  floor: number,
  syntax: Syntax,
): Token | undefined {
  let start = index;
  if (anchor.startsWith(':')) {
    const lead = line.slice(Math.max(floor, index - 48), index);
    const scheme = SCHEME_BEFORE.exec(lead)?.[0] ?? /\$?\{\w+\}$|%s$/.exec(lead)?.[0];
    if (scheme === undefined) return undefined;
    // A word, or the `n` of `\n`, may run into the commonest schemes.
    start -= (/^[a-z]+(https?)$/i.exec(scheme)?.[1] ?? scheme.replace(/^\w*-(?=https?$)/, '')).length;
  }
  const { end, quote } = urlExtent(line, start, syntax);
  const least = anchor.startsWith(':') || anchor.startsWith('data') ? index + anchor.length + 1 : index + anchor.length;
  return end < least ? undefined : { kind: 'url', start, end, ...(quote && { quote }) };
}

/** The relative URL or encoded value around an anchor, and where to go on if there is none. */
function readRun(
  line: string,
  anchor: number,
  floor: number,
  syntax: Syntax,
  placeOf: (span: Span) => Place,
): { token?: Token; end: number } {
  const whole = runAround(line, anchor, floor);
  const run = trimRun(line, whole, syntax);
  const text = textOf(line, run);
  const head = text.slice(0, 600);
  const place = placeOf(run);
  const hasHost = HOST_AND_PATH.test(head) && (place !== 'code' || !head.startsWith('//'));
  const isPath =
    PATH_START.test(head) && /^[^=]*\?[\w.[\]$%-]+=/.test(head) && (place !== 'code' || /^\/\w.*\w\?\w+=/.test(head));
  if (hasHost || isPath || (/^\.{0,2}\\?\/[^/]/.test(head) && looksEncoded(text, place))) {
    const { end, quote } = urlExtent(line, run.start, syntax);
    if (end > anchor) return { token: { kind: 'url', start: run.start, end, ...(quote && { quote }) }, end };
  }
  if (looksEncoded(text, place) || (/^[\w.@-]+$/.test(text) && PUNYCODE_HOST.test(head))) {
    return { token: { kind: 'encoded', ...run }, end: run.end };
  }
  // An absolute URL or a JWT may still begin inside the run.
  const inner = line.slice(anchor + 1, whole.end).search(/(?<![A-Za-z])[a-z]{2,16}:\/\/|(?<==)eyJ[\w-]{8,2000}\./);
  return { end: inner < 0 ? whole.end : anchor + 1 + inner };
}

function describe(line: string, token: Token): Token {
  const text = textOf(line, token);
  const before = line.charAt(token.start - 1);
  if (/["'`]/.test(before) && line[token.end] === before) token.quote = before;
  if (/\\(?:\/|u[0-9A-Fa-f]{4})/.test(text)) token.escaping = 'json';
  else if (/&(?:amp|#\d+|#x[0-9A-Fa-f]+);/.test(text)) token.escaping = 'html';
  return token;
}

/** Tells where spans stand. They must be asked for in order. */
function placeFinder(line: string, languageId: string): (span: Span) => Place {
  const { family } = syntaxOf(languageId);
  const regions = findRegions(line, languageId);
  const next = { literals: 0, comments: 0 };
  const isIn = (kind: keyof Regions, offset: number): boolean => {
    while ((regions[kind][next[kind]]?.end ?? Infinity) <= offset) next[kind]++;
    return (regions[kind][next[kind]]?.start ?? Infinity) <= offset;
  };
  return ({ start }) => {
    const lead = line.slice(Math.max(0, start - 24), start);
    if (/like\W{0,3}\(?\s*N?\\?['"]$/i.test(lead) && (family === 'code' || lead.includes('LIKE'))) return 'pattern';
    // Vim's patterns have `\%u20ac` and `\%23l`.
    if (line[start - 1] === '\\' && line[start] === '%' && line[start - 2] !== '\\' && family === 'prose')
      return 'pattern';
    if (isIn('literals', start)) return 'literal';
    const isArithmetic = family === 'shell' && /\(\([^)]*$/.test(lead);
    return isArithmetic || (family === 'code' && !isIn('comments', start)) ? 'code' : 'prose';
  };
}
