import { type Span, touches } from '../text/span';
import { isJavaScript, type Syntax, syntaxOf } from './languages';

/** What a line holds besides code. Both lists are in order; a quotation in a comment is in both. */
export interface Regions {
  /** Without their quotes. */
  literals: Span[];
  comments: Span[];
}

const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
const STRING_PREFIX = /(?:^|\W)(?:[bfrunelx]|[bf]r|r[bf]|u8)$/i;
const REGULAR_EXPRESSION = /(?<=(?:^|[(,=:!&|?~]|return) ?)\/(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.){0,80}\]){1,200}\//y;

/** The content of the string literal or attribute value at `offset`. A cursor just outside a quote counts too. */
export function literalAt(line: string, offset: number, languageId: string): Span | undefined {
  const { literals } = findRegions(line, languageId);
  return (
    literals.find((literal) => touches(literal, offset)) ??
    literals.find(({ start, end }) => offset === start - 1 || offset === end + 1)
  );
}

export function findRegions(line: string, languageId: string): Regions {
  const syntax = syntaxOf(languageId);
  const regions: Regions = { literals: [], comments: [] };
  const hasBlockComments = syntax.lineComments.includes('//') || languageId === 'css';
  const hasRegularExpressions = isJavaScript(languageId) || languageId === 'ruby' || languageId === 'perl';
  const isProse = syntax.family === 'prose' || syntax.family === 'markup';
  const unclosed = new Set<string>();
  let commentEnd = 0;

  const openComment = (start: number, isBlock: boolean): void => {
    const close = isBlock ? line.indexOf('*/', start) : -1;
    commentEnd = close < 0 ? line.length : close + 2;
    regions.comments.push({ start, end: commentEnd });
  };
  if (hasBlockComments && /^\s*\*(?:\s|$)/.test(line)) openComment(0, true);

  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    const inComment = index < commentEnd;
    if (syntax.quotes.includes(character)) {
      if (unclosed.has(character) || !opensLiteral(line, index, isProse || inComment, syntax)) continue;
      const quote = line.startsWith(character.repeat(3), index) && syntax.family !== 'table' ? 3 : 1;
      const start = index + quote;
      const end = closingQuote(line, start, character.repeat(quote), isProse || inComment, syntax);
      if (end < 0) unclosed.add(character);
      else if (!inComment || end < commentEnd) {
        regions.literals.push({ start, end });
        index = end + quote - 1;
      }
    } else if (inComment) {
      continue;
    } else if (character === '\\' && !isProse && syntax.rawQuotes !== syntax.quotes) {
      index++;
    } else if (hasBlockComments && line.startsWith('/*', index)) {
      openComment(index, true);
    } else if (opensLineComment(line, index, syntax)) {
      openComment(index, false);
    } else if (character === '/' && hasRegularExpressions) {
      REGULAR_EXPRESSION.lastIndex = index;
      if (REGULAR_EXPRESSION.test(line)) index = REGULAR_EXPRESSION.lastIndex - 1;
    }
  }
  return regions;
}

function opensLineComment(line: string, index: number, { lineComments }: Syntax): boolean {
  const marker = lineComments.find((candidate) => line.startsWith(candidate, index));
  if (marker === undefined) return false;
  // Neither `https://` nor `$#` nor `page#top` opens one.
  return marker === '#' ? !/\S/.test(line.charAt(index - 1)) : line[index - 1] !== ':';
}

function opensLiteral(line: string, index: number, isProse: boolean, { family }: Syntax): boolean {
  if (!WORD_CHARACTER.test(line.charAt(index - 1)))
    return !(isProse && /^'(?:\d0s|tis|em|til)\b/.test(line.slice(index, index + 5)));
  if (isProse) return false;
  return line[index] !== "'" || family === 'shell' || STRING_PREFIX.test(line.slice(Math.max(0, index - 3), index));
}

function closingQuote(line: string, start: number, quote: string, isProse: boolean, syntax: Syntax): number {
  const isRaw = syntax.rawQuotes.includes(quote);
  const doubles = (isRaw && syntax.family !== 'markup') || (syntax.family === 'prose' && quote === '"');
  let depth = 0;
  for (let index = start; index < line.length; index++) {
    if (line[index] === '\\' && !isRaw) index++;
    else if (quote === '`' && !isRaw && line.startsWith('${', index)) depth++;
    else if (depth > 0) depth -= Number(line[index] === '}');
    else if (line.startsWith(quote, index)) {
      if (doubles && line[index + 1] === quote) index++;
      else if (!(isProse && quote === "'" && WORD_CHARACTER.test(line.charAt(index + 1)))) return index;
    }
  }
  return -1;
}
