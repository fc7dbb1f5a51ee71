import { shiftSpan, type Span, textOf, touches } from '../text/span';
import { splitQuery, splitUrl } from '../url/split';
import { syntaxOf } from './languages';
import { literalAt } from './literals';
import { maskPlaceholders } from '../url/placeholders';
import { tokenAt } from './tokens';

const BARE_QUERY = /^\??[\w.%[\]-]+=[^&]*&[\w.%;[\]-]+=|^\?[\w.%[\]-]+=/;
const ASSIGNMENT = /^\s*(?:export\s+|set\s+|ENV\s+|-\s+)?[\w.-]+(?:\s*=\s*|:\s+)/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '<': '>', '"': '"', "'": "'", '`': '`' };

/** What an empty selection at `offset` stands for: a `value` to encode, or a `token` to decode or take apart. */
export function targetAt(
  line: string,
  offset: number,
  languageId: string,
  target: 'value' | 'token',
): Span | undefined {
  const token = tokenAt(line, offset, languageId);
  if (target === 'token' && token) return { start: token.start, end: token.end };

  const literal = literalAt(line, offset, languageId);
  const whole = literal ?? assignedValueAt(line, offset, languageId) ?? token ?? wordAt(line, offset, languageId);
  if (!whole || whole.start === whole.end) return undefined;
  if (target === 'value') {
    // A literal that opens with the URL goes on through the spaces that are yet to be encoded.
    const url = token && token.start !== whole.start ? token : whole;
    const value = queryValueAt(line, url, offset, token?.kind === 'url');
    if (value) return value.start < value.end ? value : undefined;
  }
  return { start: whole.start, end: whole.end };
}

function queryValueAt(line: string, span: Span, offset: number, isUrl: boolean): Span | undefined {
  // Spelled-out separators keep their length, and the filler falls to the next name.
  const text = maskPlaceholders(textOf(line, span)).replace(/&amp;|\\u0026|\\&/g, (separator) =>
    '&'.padEnd(separator.length, '_'),
  );
  const isBare = !isUrl && BARE_QUERY.test(text);
  const query = isBare ? { start: 0, end: text.length } : isUrl ? splitUrl(text).query : undefined;
  if (!query) return undefined;
  // The & of `Tom & Jerry` separates nothing.
  const value = splitQuery(text.replaceAll(' & ', '___'), query).find(
    ({ value }) => value && touches(value, offset - span.start),
  )?.value;
  return value && shiftSpan(value, span.start);
}

/** The unquoted value of `NAME=value` or `name: value`, spaces included. */
function assignedValueAt(line: string, offset: number, languageId: string): Span | undefined {
  if (syntaxOf(languageId).family !== 'config' && !(languageId === 'plaintext' && /^[A-Z][A-Z\d_]+=[^=]/.test(line)))
    return undefined;
  const start = ASSIGNMENT.exec(line)?.[0].length;
  if (start === undefined || /["'[{|>]/.test(line.charAt(start))) return undefined;
  const comment = line.indexOf(' #', start);
  const value = { start, end: line.slice(0, comment < 0 ? line.length : comment).trimEnd().length };
  return touches(value, offset) ? value : undefined;
}

/** The non-blank run or table cell, without the brackets and punctuation around it. */
function wordAt(line: string, offset: number, languageId: string): Span | undefined {
  const { family } = syntaxOf(languageId);
  const boundary = family === 'table' ? /[,;\t]/ : family === 'markup' ? /[\s<>]/ : /\s/;
  let start = offset;
  let end = offset;
  while (start > 0 && !boundary.test(line.charAt(start - 1))) start--;
  while (end < line.length && !boundary.test(line.charAt(end))) end++;

  const name = (family === 'shell' ? /^[\w-]+=(?=[^=])(?!.*&)/ : /^[A-Z][A-Z\d]*_[A-Z\d_]*=(?=[^=])/).exec(
    line.slice(start, end),
  );
  if (name && offset >= start + name[0].length) start += name[0].length;
  while (end > Math.max(offset, start + 1) && '.,;:'.includes(line.charAt(end - 1))) end--;
  while (end - start > 2 && CLOSERS[line.charAt(start)] === line[end - 1]) {
    start++;
    end--;
  }
  return start < end ? { start, end } : undefined;
}
