import type { LineEnd } from '../../core/operations/forDocument';
import { inputsOf, joinResults, takenAsWritten } from '../../core/operations/inFile';
import type { Result } from '../../core/text/result';
import { type Converted, convertTexts } from './convertTexts';
import type { ConvertedPiece, Piece, Request } from './job';

/** Undefined if it was cancelled or an option is wrong, which the user is told. */
export async function convertPieces(
  pieces: readonly Piece[],
  request: Request,
  lineEnd?: LineEnd,
): Promise<ConvertedPiece[] | undefined> {
  const { operation, output } = request;
  const groups = pieces.map(({ group }) => group && (request.quoting === false ? takenAsWritten(group) : group));
  const bare = pieces.flatMap(({ group, input, expected }) =>
    group ? [] : [{ input, replaced: expected === input ? undefined : expected }],
  );
  const quoted = groups.flatMap((group) => (group ? inputsOf(group, operation) : [])).map((input) => ({ input }));
  const bareResults = bare.length > 0 ? await convertTexts(request, bare, lineEnd) : [];
  // A quoting can spell what a document cannot hold, so these are converted exactly.
  const quotedResults = bareResults && quoted.length > 0 ? await convertTexts(request, quoted) : [];
  if (!bareResults || !quotedResults) return undefined;

  const [nextBare, nextQuoted] = [bareResults.values(), quotedResults.values()];
  const next = (): Result => (nextQuoted.next().value as Converted).result;
  return pieces.map((piece, index) => {
    const group = groups[index];
    if (!group) return { ...piece, ...(nextBare.next().value as Converted) };
    const joined = joinResults(group, operation, next, output === 'replace' ? lineEnd : undefined);
    return { ...piece, edits: undefined, escapedFor: undefined, ...joined };
  });
}
