import { lineSpans } from '../../text/lines';
import { shiftSpan, textOf } from '../../text/span';
import type { Format, Part } from '../layer';
import { readVerbatim } from '../reading';
import type { Token } from '../scan/token';
import { scanLine } from '../scan/tokens';

declare module '../layer' {
  interface LayerKinds {
    tokens: 'token';
  }
}

export const TOKENS = { open: openTokens } satisfies Format;

const LABELS = { url: 'URL', jwt: 'JWT', encoded: 'Encoded text' };

/** The URLs, JWTs and encoded values in prose, markup or a log, if at least one is a URL or a JWT. */
function openTokens({ text }: Part): Iterable<Part> | undefined {
  if (!/\s|^[^%]{0,256}[<("'][a-z]{2,16}:\/\//.test(text)) return undefined;
  for (const { kind, start, end } of tokens(text)) {
    if (kind !== 'encoded' && end - start < text.length) return tokenParts(text);
  }
  return undefined;
}

function* tokens(text: string): Generator<Token> {
  for (const line of lineSpans(text)) {
    for (const token of scanLine(textOf(text, line))) yield shiftSpan(token, line.start);
  }
}

function* tokenParts(text: string): Generator<Part> {
  for (const { kind, start, end } of tokens(text)) {
    yield { kind: 'token', label: LABELS[kind], ...readVerbatim(text, { start, end }) };
  }
}
