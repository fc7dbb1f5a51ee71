// Every piece of the user's text that reaches a hover goes through one of these, and so stays text.
import { revealInvisible } from '../../text/characters';

function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

export function inlineCode(shown: string): string {
  const fence = fenceFor(shown, 1);
  // Markdown takes one space off each end, unless there is nothing else.
  const padding = /^[ `]|[ `]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

export function codeBlock(lines: readonly string[], language: string): string {
  const fence = fenceFor(lines.join(' '), 3);
  return [fence + language, ...lines, fence].join('\n');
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
