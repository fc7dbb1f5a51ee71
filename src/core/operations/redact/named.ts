// The value after a name that holds a secret: `name=value`, `Name: value`, `"name": "value"`, `--name value`, `<name>`.
import { percentDecode } from '../../codecs/percentDecode';
import { anyOf, matchEnd } from '../../text/patterns';
import { type Finder, REDACTED, secretAt, isNoValue, withoutPunctuation } from './finder';
import { looksRandom, secrecyOf } from './names';

/** Plain, or as a JSON string, a shell, nginx or HTML writes it. */
const QUOTE = /[\\^]{0,7}["']|\\x22|&quot;/y;
const NAME_START = /\\(?:u00\w\w|x\w\w|[nrt])|(?<![\w%.$[\]-])/;
const NAME = /(?:[\w.$[\]-]|%(?:2[4DE]|5[BDF]|[46][1-9A-F]|[57][\dA])){2,80}/;
const ASSIGNMENT = /\\?=(?![=>])| = | ?=> ?| ?:[ \t]{0,8}(?!\/\/|:)|>|(?<=(?:^|\s)--[\w-]{2,40}) (?!-)/;
const AUTH_SCHEME = /(?:Bearer|Basic|Token|Bot|Digest|OAuth|Negotiate|NTLM|Api-?Key|SharedKey|AWS[\w-]{0,20}) /iy;
/** After a scheme such as Digest, each has a name of its own. */
const AUTH_PARAMETER = /^\w+=(?:[^=\s"'\\]|\\?"\w)/;

const SOURCE_ESCAPE = /[\\^]{1,7}["'&]|\\(?:u00(?:2[267]|3[ce])|x22|[rn]|\s)|&quot;/;
const VALUE_END = anyOf([/$|[\s"`]|<\/|'(?![^\W_])/, SOURCE_ESCAPE]);
const SPACE_BEFORE_PARAMETER = / [\w ]{1,40}&\w{1,64}=/;
const END_IN_QUERY = new RegExp(`(?!${SPACE_BEFORE_PARAMETER.source})${VALUE_END.source}|[&#<>]|;\\w{1,64}=`, 'g');
const END_ELSEWHERE = anyOf([VALUE_END, /[&?,;][\w.%[\] -]{1,64}=|&amp;|,["']|; /], 'g');
const END_IN_XML = /[<\r\n]/g;
/** A value is judged by so much of its start, so that one that is left costs little. */
const JUDGED_LENGTH = 256;

function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** The same quote again, unless it is escaped, or else the line's end. */
function closingQuote(text: string, from: number, quote: string): number {
  const stop = /[\r\n"'\\^&]/g;
  let at = search(stop, text, from);
  while (at < text.length && !text.startsWith(quote, at) && !/[\r\n]/.test(text.charAt(at))) {
    // An escape is one level deeper than the quote: `\"` inside `"…"`, and `\\\"` inside `\"…\"`.
    const isDeeperQuote = quote.length > 1 && text.startsWith(`\\\\${quote}`, at);
    at = search(stop, text, at + (isDeeperQuote ? quote.length + 2 : text[at] === '\\' && quote !== "'" ? 2 : 1));
  }
  return at;
}

export const NAMED: Finder = {
  pattern: new RegExp(`(?:${NAME_START.source})(${NAME.source})(${QUOTE.source})?(${ASSIGNMENT.source})`, 'gi'),
  read(text, { 0: whole, 1: written = '', 2: nameQuote = '', 3: assignment = '', index }) {
    const name = (written.includes('%') ? percentDecode(written).text : written).replace(/^-+/, '');
    const secrecy = secrecyOf(name);
    if (!secrecy) return [];
    const valueAt = index + whole.length;
    const before = text.slice(Math.max(0, index - 5), valueAt - (written + nameQuote + assignment).length);
    const isInQuery = /^\\?=$/.test(assignment) && /(?:[?&#]|&amp;|\\u0026)$/.test(before);
    const quote = text.slice(valueAt, matchEnd(QUOTE, text, valueAt) ?? valueAt);
    const start = matchEnd(AUTH_SCHEME, text, valueAt + quote.length) ?? valueAt + quote.length;
    const hasScheme = start > valueAt + quote.length;
    const ending = assignment === '>' ? END_IN_XML : isInQuery ? END_IN_QUERY : END_ELSEWHERE;
    const endIn = (part: string): number =>
      quote ? closingQuote(part, start, quote) : withoutPunctuation(part, start, search(ending, part, start));
    const value = text.slice(start, endIn(text.slice(0, start + JUDGED_LENGTH)));

    // In `"?token=" + token` the quote ends a string, and in `"auth": {` a structure follows.
    const isSyntax = quote ? isInQuery && /^[\s,;)+>]/.test(value) : nameQuote !== '' && /^[[{]/.test(value);
    const isProse =
      secrecy === 'word' && assignment.includes(':') && start === valueAt && /^[A-Z]?[a-z]{0,15}$/.test(value);
    const isNoElement =
      assignment === '>' &&
      !(before.endsWith('<') && (value.length === JUDGED_LENGTH || text.startsWith('</', start + value.length)));
    const isFolder = name === 'PWD' && value.startsWith('/');
    if (isSyntax || isNoElement || isProse || isFolder || isNoValue(value) || (hasScheme && AUTH_PARAMETER.test(value)))
      return [];
    if (secrecy === 'likely' && !looksRandom(value) && !(isInQuery && /^(?:key|sid|session)$/.test(name))) {
      const near = text.slice(Math.max(0, index - JUDGED_LENGTH), start + JUDGED_LENGTH);
      const isOAuthCode =
        name === 'code' && value.length > 5 && assignment === '=' && /\b(?:state|grant_type)=/.test(near);
      if (!isOAuthCode) return [];
    }
    // A number in JSON becomes a string, so that the JSON still parses.
    const around = quote || !assignment.includes(':') ? '' : nameQuote;
    return secretAt(text, start, endIn(text), name, around + REDACTED + around);
  },
};
