// Every piece of the user's text that reaches a hover goes through one of these, and so stays text.
import { excerpt, revealInvisible, truncate } from '../../text/characters';

function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

export function inlineCode(text: string, length = 80): string {
  if (text === '') return '*empty*';
  const shown = excerpt(text, length);
  const fence = fenceFor(shown, 1);
  // Markdown takes one space off each end, unless there is nothing else.
  const padding = /^[ `]|[ `]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

const BLOCK = { length: 1000, lines: 12 };

/** A JSON or XML text keeps its layout. In any other, a line break is named too, as it is easy to miss. */
export function codeBlock(text: string): { markdown: string; isWhole: boolean } {
  const language = /^\s*(?:\{\s*"|\[\s*["{])/.test(text) ? 'json' : /^\s*<[?!\w]/.test(text) ? 'xml' : 'plaintext';
  const start = truncate(text, BLOCK.length);
  const lines = language === 'plaintext' ? start.split(/(?<=\n)/) : start.replace(/(?<=^\s*)\t/gm, '  ').split(/\r?\n/);
  const shown = [...lines.slice(0, BLOCK.lines).map(revealInvisible), ...(lines.length > BLOCK.lines ? ['…'] : [])];
  const fence = fenceFor(start, 3);
  const isWhole = start === text && lines.length <= BLOCK.lines;
  return { markdown: [fence + language, ...shown, fence].join('\n'), isWhole };
}

// Markup, an underscore that could start emphasis, and what would turn an address into a link.
const MEANINGFUL = /[\\`*[\]<>|~&#@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/|\S*@)|(?<=www)\./gi;

/** For the middle of a line. */
export function plainText(text: string): string {
  return revealInvisible(text).replace(MEANINGFUL, '\\$&');
}

export function link(title: string, target: string, tooltip: string): string {
  return `[${title}](${target} "${tooltip}")`;
}
