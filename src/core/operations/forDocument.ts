import { attempt, type Conversion, type Note, Refusal, type Result } from '../text/result';
import { excerpt, UNFIT_FOR_DOCUMENT } from '../text/characters';

export type LineEnd = '\n' | '\r\n';

const OTHER_LINE_END = { '\n': /\r\n/g, '\r\n': /(?<!\r)\n/g };

/** A result as a document will hold it. It is refused if the document would lose something that the input lacked. */
export function fitToDocument(input: string, conversion: Conversion, lineEnd: LineEnd): Result {
  return attempt(() => {
    refuseNewUnfit(input, conversion.text);
    const respell = (text: string): string => text.replace(OTHER_LINE_END[lineEnd], lineEnd);
    const text = conversion.text.includes(lineEnd === '\n' ? '\r' : '\n') ? respell(conversion.text) : conversion.text;
    if (text.length === conversion.text.length) return conversion;
    const notes = conversion.notes.map(({ resultOffset, ...note }): Note => {
      if (resultOffset === undefined) return note;
      return { ...note, resultOffset: respell(conversion.text.slice(0, resultOffset)).length };
    });
    const message = `Line breaks became the document's ${lineEnd === '\n' ? 'LF' : 'CRLF'}.`;
    return { ...conversion, text, notes: [...notes, { code: 'line-ends-changed', message }] };
  });
}

function refuseNewUnfit(input: string, result: string): void {
  // The plain searches are many times faster than the pattern, and nearly every text passes them.
  const isPlain = !['\0', '\r', '\u2028', '\u2029'].some((character) => result.includes(character));
  if (isPlain && result.isWellFormed()) return;
  const unfit = (text: string): string[] => text.match(new RegExp(UNFIT_FOR_DOCUMENT, 'gu')) ?? [];
  const inResult = unfit(result);
  if (inResult.length === 0 || inResult.length <= unfit(input).length) return;
  throw new Refusal(
    'unfit-for-document',
    `The result holds ${excerpt(inResult[0] ?? '')}, which a document cannot hold.`,
  );
}
