// Breaks a structured value into lines, for the eye alone. Joined, they are the value again.

export interface Line {
  text: string;
  depth: number;
}

interface Break {
  offset: number;
  depth: number;
}

const SHORT_LIST = 30;

const QUOTED = /"(?:\\.|[^"\\])*"|'(?:!.|[^'!])*'/;
const PUNCTUATION = new RegExp(`${QUOTED.source}|[()[\\]{},]`, 'g');
const IN_MARKUP = /(?<=>)(?=<[^/])|(?<=\/>|<\/[\w:.-]{1,80}>)(?=<\/)|(?<=" )(?=[\w:.-]+=")/g;

/** Markup, or values in brackets, as JSON and Rison have them. */
export function isStructured(text: string): boolean {
  return /^(?:[({[<]|!\()/.test(text);
}

export function linesOf(text: string): Line[] {
  const breaks = text.includes('\n') ? [] : text.startsWith('<') ? breaksInMarkup(text) : breaksInLists(text);
  return [{ offset: 0, depth: 0 }, ...breaks].map(({ offset, depth }, index) => ({
    text: text.slice(offset, breaks[index]?.offset),
    depth,
  }));
}

/** Before each tag, and before each attribute but a tag's first. */
function breaksInMarkup(text: string): Break[] {
  return Array.from(text.matchAll(IN_MARKUP), ({ index }) => ({ offset: index, depth: text[index] === '<' ? 0 : 1 }));
}

/** Before each item of a long list. */
function breaksInLists(text: string): Break[] {
  const breaks: Break[] = [];
  const open: { start: number; commas: number[] }[] = [];
  for (const { 0: mark, index } of text.matchAll(PUNCTUATION)) {
    if (mark === ',') open.at(-1)?.commas.push(index);
    else if (/^[([{]/.test(mark)) open.push({ start: index, commas: [] });
    else if (/^[)\]}]/.test(mark)) {
      const depth = open.length;
      const { start = index, commas = [] } = open.pop() ?? {};
      if (index - start <= SHORT_LIST || commas.length === 0) continue;
      for (const before of depth > 1 ? [start, ...commas] : commas) breaks.push({ offset: before + 1, depth });
    }
  }
  return breaks.sort((one, other) => one.offset - other.offset);
}
