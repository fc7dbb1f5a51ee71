import type { Token } from '../../source/token';
import { scanLine } from '../../source/tokens';
import { lineSpans } from '../../text/lines';
import { shiftSpan, textOf } from '../../text/span';
import type { Opener, Part } from '../layer';
import { readVerbatim } from '../reading';

const LABELS = { url: 'URL', jwt: 'JWT', encoded: 'Encoded text' };

/** The URLs, JWTs and encoded values in prose, markup or a log, if at least one is a URL or a JWT. */
export const openTokens: Opener = ({ text }) => {
  if (!/\s|^[^%]{0,256}[<("'][a-z]{2,16}:\/\//.test(text)) return undefined;
  const languageId = text.trimStart().startsWith('<') ? 'html' : 'plaintext';
  for (const { kind, start, end } of tokens(text, languageId)) {
    if (kind !== 'encoded' && end - start < text.length) return tokenParts(text, languageId);
  }
  return undefined;
};

function* tokens(text: string, languageId: string): Generator<Token> {
  for (const line of lineSpans(text)) {
    for (const token of scanLine(textOf(text, line), languageId)) yield shiftSpan(token, line.start);
  }
}

function* tokenParts(text: string, languageId: string): Generator<Part> {
  for (const { kind, start, end } of tokens(text, languageId)) {
    yield { kind: 'token', label: LABELS[kind], ...readVerbatim(text, { start, end }) };
  }
}
