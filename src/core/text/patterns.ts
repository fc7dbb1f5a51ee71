/** One pattern that matches what any of its parts does, tried in order. The parts' own flags are ignored. */
export function anyOf(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(`(?:${parts.map(({ source }) => source).join('|')})`, flags);
}

/** Where the match of a sticky pattern at `offset` ends. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}
