/** One pattern that matches what any of its parts does, tried in order. The parts' own flags are ignored. */
export function anyOf(parts: readonly (RegExp | undefined)[], flags = ''): RegExp {
  return new RegExp(`(?:${parts.flatMap((part) => part?.source ?? []).join('|') || '[]'})`, flags);
}

/** The source of a pattern that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Where the match of a sticky pattern at `offset` ends. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}
