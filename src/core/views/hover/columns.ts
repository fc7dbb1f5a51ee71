// Fits a text to the columns of a monospaced font. Each function takes the user's text, and gives visible text.
import { revealInvisible } from '../../text/characters';

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;
/** A character with its marks. What would be drawn in pieces stays whole. */
const CHARACTER = /\P{M}\p{M}{0,8}|\p{M}/gu;

function widthOfOne(character: string): number {
  return WIDE.test(character) ? 2 : 1;
}

export function widthOf(shown: string): number {
  return (shown.match(CHARACTER) ?? []).reduce((sum, character) => sum + widthOfOne(character), 0);
}

/** The start and the end of a text, which are all that can show in so many columns. */
function charactersOf(text: string, columns: number): string[] {
  const reach = columns * 4;
  const ends = text.length > 2 * reach ? text.slice(0, reach) + text.slice(-reach) : text;
  const kept = ends.trimEnd().length;
  const tail = ends.length - kept > 4 ? ends.slice(kept) : ends.slice(kept).replaceAll(' ', '⟨Space⟩');
  return revealInvisible(ends.slice(0, kept) + tail).match(CHARACTER) ?? [];
}

/** How many of the characters fit, from the first on. */
function countWithin(characters: readonly string[], columns: number): number {
  let width = 0;
  const first = characters.findIndex((character) => (width += widthOfOne(character)) > columns);
  return first < 0 ? characters.length : first;
}

export function fits(text: string, columns: number): boolean {
  const characters = charactersOf(text, columns);
  return countWithin(characters, columns) === characters.length;
}

/** One line. A longer text loses its middle. */
export function shorten(text: string, columns: number): string {
  return wrap(text, columns, 1).join('');
}

/** At most `count` lines, broken after a space or a mark where one is near. A longer text loses its middle. */
export function wrap(text: string, columns: number, count: number, firstColumns = columns): string[] {
  const lines: string[] = [];
  let rest = charactersOf(text, columns * count);
  for (let width = firstColumns; ; width = columns) {
    const room = countWithin(rest, width);
    if (room === rest.length) return [...lines, rest.join('')];
    if (lines.length >= count - 1) {
      const tail = countWithin(rest.toReversed(), Math.floor(width / 3));
      const head = countWithin(rest, width - Math.floor(width / 3) - 1);
      return [...lines, [...rest.slice(0, head), '…', ...rest.slice(rest.length - tail)].join('')];
    }
    const breakAfter = (mark: RegExp): number =>
      rest.slice(0, room).findLastIndex((character, index) => index > room / 3 && mark.test(character)) + 1;
    const end = breakAfter(/[ ,;>]/) || breakAfter(/[/&?]/) || Math.max(room, 1);
    lines.push(rest.slice(0, end).join(''));
    rest = rest.slice(end);
  }
}
