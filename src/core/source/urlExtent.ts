import type { Syntax } from './languages';
import { templateEnd } from '../url/placeholders';

export interface Extent {
  end: number;
  /** Set if the URL fills the quotes that it stands in. */
  quote?: string;
}

/** Characters that never end a URL. CJK and typographic punctuation does. */
const ORDINARY =
  /[^\s\0-\x1f"'`<>\\()[\]{}|,;$#%&\u00ab\u00bb\u2013\u2014\u2018-\u201f\u2026\u3001-\u3004\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]+/y;
const JSON_ESCAPE = /\\(?:\/|u[0-9A-Fa-f]{4})/y;
const HTML_DELIMITER = /&(?:quot|lt|gt|apos|nbsp|#0?3[49]|#x2[27]);/y;
const HTML_REFERENCE = /&(?:amp|#\d{2,5}|#x[0-9A-Fa-f]{2,4});/y;
const NEXT_URL = /[a-z]{2,10}:\/\//y;
/** Browsers take raw spaces and quotes in these, and authors leave them so. */
const DATA_MARKUP = /^data:[\w/+;=.-]*,(?:<|%3C|\{\\?")/i;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const LONGEST_RAW_TAIL = 400;
/** What follows an unclosed bracket is read again, so this bounds how often. */
export const DEEPEST_BRACKETS = 12;

function lengthAt(pattern: RegExp, line: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(line) ? pattern.lastIndex - offset : 0;
}

/** Where the URL that starts at `start` ends. */
export function urlExtent(line: string, start: number, syntax: Syntax): Extent {
  const before = line.charAt(start - 1);
  const quote = /["'`]/.test(before) ? before : undefined;
  const end = unbrokenEnd(line, start, quote, syntax);
  const isMarkup = DATA_MARKUP.test(line.slice(start, start + 80));
  if (isMarkup && start === 0) return { end: line.trimEnd().length };
  if (quote !== undefined) {
    const closer = line[start - 2] === '\\' ? `\\${quote}` : quote;
    if (line.startsWith(closer, end)) return { end, quote };
    const tail = rawTail(line, end, closer, isMarkup ? Infinity : LONGEST_RAW_TAIL);
    if (tail && isMarkup) return { end: end + tail.length, quote };
    if (tail && continuesUrl(line.slice(Math.max(0, start - 24), start - 1), line.slice(start, end), tail)) {
      return { end: end + tail.length, quote };
    }
  }
  return { end: withoutPunctuation(line, start, end) };
}

function unbrokenEnd(line: string, start: number, quote: string | undefined, syntax: Syntax): number {
  const open: number[] = [];
  let inQuery = false;
  let index = start;
  let separatorsBelong: boolean | undefined;
  while (index < line.length && open.length <= DEEPEST_BRACKETS) {
    const ordinary = lengthAt(ORDINARY, line, index);
    inQuery ||= line.slice(index, index + ordinary).includes('?');
    index += ordinary;
    const placeholderEnd = templateEnd(line, index);
    if (placeholderEnd !== undefined) {
      index = placeholderEnd;
      continue;
    }
    const character = line.charAt(index);
    const next = line.charAt(index + 1);
    let length = 1;
    if (character in CLOSERS) open.push(index);
    else if (/[)\]}]/.test(character)) {
      if (CLOSERS[line.charAt(open.at(-1) ?? -1)] !== character) break;
      open.pop();
    } else if (character === '\\') {
      length = lengthAt(JSON_ESCAPE, line, index) || (syntax.family === 'shell' && /[&?=]/.test(next) ? 2 : 0);
    } else if (character === '&') {
      const endsCommand = !quote && next === '&' && syntax.family === 'shell';
      length = endsCommand || lengthAt(HTML_DELIMITER, line, index) ? 0 : lengthAt(HTML_REFERENCE, line, index) || 1;
    } else if (character === "'") {
      const inWord = /\w/.test(line.charAt(index - 1)) && /[\w%]/.test(next);
      length = Number(quote !== "'" && (inWord || (quote === '"' && inQuery)));
    } else if (character === '"') {
      // Raw JSON as a value.
      length = Number(quote !== '"' && inQuery && open.length > 0 && line[open[0] ?? -1] !== '(');
    } else if (/[,;|]/.test(character)) {
      if (!inQuery && lengthAt(NEXT_URL, line, index + 1)) break;
      if (quote || open.length > 0) length = 1;
      else if (line[start - 1] === character || syntax.family === 'table') length = 0;
      else if (character === '|') length = Number(inQuery && syntax.family !== 'shell' && !line.startsWith('|'));
      else if (character === ';' && syntax.family === 'shell') length = 0;
      else if (start === 0 && syntax.family === 'prose')
        length = Number((separatorsBelong ??= !startsRow(line, index, inQuery)));
    } else if (!/[$#%]/.test(character)) break;
    if (length === 0) break;
    index += length;
  }
  // A bracket that is never closed opens the prose after the URL.
  return quote && line[index] === quote ? index : (open[0] ?? index);
}

/** Whether a URL that opens a line of plain text is the first field of a table's row, ending at `separator`. */
function startsRow(line: string, separator: number, inQuery: boolean): boolean {
  const head = line.slice(0, separator);
  const rest = line.slice(separator + 1, separator + LONGEST_RAW_TAIL);
  if (/^data:/i.test(head) || /^[^\s,]*[&?=]|^\S*&\w+=/.test(rest)) return false;
  // An encoder that wrote the value's escapes would have escaped its comma too.
  if (inQuery) return head.includes('%', head.lastIndexOf('=')) || /^\S*,\S+ \S|^"/.test(rest);
  return !rest.includes('/') && !(/\d$/.test(head) && /^-?\d+\.\d/.test(rest));
}

/** Leaves out the punctuation and emphasis marks of the sentence around it. */
export function withoutPunctuation(line: string, start: number, end: number): number {
  const marks = `.,;:!?*'&|${/[_~]/.test(line.charAt(start - 1)) ? line.charAt(start - 1) : ''}`;
  while (end > start && marks.includes(line.charAt(end - 1))) end--;
  return end;
}

function rawTail(line: string, start: number, closer: string, longest: number): string | undefined {
  const limit = Math.min(line.length, start + longest);
  for (let index = start; index < limit; index++) {
    if (line.startsWith(closer, index)) return line.slice(start, index);
    if (line[index] === '\\') index++;
    else if ('${<'.includes(line.charAt(index))) index = (templateEnd(line, index) ?? index + 1) - 1;
  }
  return undefined;
}

const TAKES_URL = /(?:\b(?:href|src|action|poster)=|\b(?:fetch|URL|urlopen|url)\()\\?$/;
/** What a URL, and no sentence, is assigned to or passed to. */
const NAMES_URL = /(?:(?:ur[li]|href|link|endpoint|\bu)["']?\s*[:=]+\s*|\.(?:get|post|put|open)\()[a-z]?$/i;
const PROSE_WORD =
  /^ (?:is|was|are|has|had|does|did|will|can|cannot|could|should|must|may|not|for|to|or|and|if|in|on|at|as|by|with|from|instead|returns?|failed|returned|timed|responded|redirects?|redirected|gives|gave|HTTP\/[\d.]+)(?![\w-])/;

/** Whether the rest of a quotation, from a character that a URL should not hold, is still the URL and not prose. */
function continuesUrl(lead: string, head: string, tail: string): boolean {
  const hasPath =
    /^(?:[^/]*\/\/[^/?#]+)?[/?#](?!\/)/.test(head.replaceAll('\\/', '/')) || /^(?:mailto|data):/.test(head);
  // A space inside the host: `http://exa mple.com/`.
  if (/^https?:\/\/[\w-]+$/.test(head) && !head.endsWith('localhost'))
    return /^ [a-z\d-]+(?:\.[a-z]+)+(?:\/\S*)?$/.test(tail);
  if (
    !hasPath ||
    lead.endsWith('Location=') ||
    /['"] ?\+|^ ?\+ /.test(tail) ||
    /:\/\/|\\[^"'/u]|<\/|^["']?\s*\/?>|<br|\t|^\s+$|^ HTTP\/\d/.test(
      tail.replace(/<\/\w+>(?=&|$)/, (tag) => (head.endsWith('=') ? '' : tag)),
    )
  )
    return false;
  if (TAKES_URL.test(lead)) return true;
  if (/^[,;.:)]|[.,;:!]$/.test(head.slice(-1)) || /[.:!?,\s]$|\s[-+|>#=]+\s|\s--?[a-z]| {2}/.test(tail)) return false;

  if (/[?&;][\w.$[\]-]+=[^&#]*$/.test(head.slice(-LONGEST_RAW_TAIL))) {
    if (/^[^&]*&[\w;.$[\]-]+=/.test(tail)) return true;
    if (!tail.startsWith(' ')) return /^(?:\\?"|[<>{[])/.test(tail);
    return (
      /[\p{L}\d]$/u.test(head) &&
      !PROSE_WORD.test(tail) &&
      /^(?: (?:[\p{L}\d][\p{L}\d:.'-]*|&)){1,4}$/u.test(tail) &&
      !/=\d+$/.test(head.slice(-24))
    );
  }
  // In a path, the words must lead on to a file's name or a further segment.
  if (/\.\w{1,5}$|\/$/.test(head.slice(-6)) || PROSE_WORD.test(tail)) return false;
  const mostWords = NAMES_URL.test(lead) ? 3 : 1;
  if (/^(?: [\p{L}\d][\p{L}\d_-]*)+$/u.test(tail) && tail.split(' ').length <= mostWords + 1)
    return (
      mostWords > 1 || !/[^ -~]|(?:ed|ing|able|\d[xw]|[A-Z]{2}|down|up|ok|here|main|master|error|timeout)$/.test(tail)
    );
  return /^(?: [\p{L}\d(][\p{L}\d()_,'&-]*){1,5}(?:\.[A-Za-z]\w{1,4}(?:[?#]\S*)?$|\/|\?\w+=)/u.test(tail);
}
