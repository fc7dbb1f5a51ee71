import type { LineEnd } from '../../core/operations/forDocument';
import type { Result } from '../../core/text/result';
import type { Edit } from '../../core/text/span';
import type { Input } from '../../worker/conversions';
import { withTexts } from '../../worker/edits';
import { plainTitle } from '../prompts/ask';
import { runWithProgress } from '../worker/run';
import type { Request } from './job';

export interface Converted {
  result: Result;
  /** From the input, or from what it says is `replaced`, to the result. Only with a line end. */
  edits: Edit[];
}

/**
 * Runs an operation on each text, without holding the extension host. With a line end the results are fitted to a
 * document. Undefined if it was cancelled or an option is wrong, which the user is told.
 */
export async function convertTexts(
  { operation, options, fallbackCharset }: Request,
  inputs: readonly Input[],
  lineEnd?: LineEnd,
): Promise<Converted[] | undefined> {
  const title = plainTitle(operation);
  const length = inputs.reduce((sum, { input }) => sum + input.length, 0);
  const order = { id: operation.id, options, fallbackCharset, lineEnd };
  const converted = await runWithProgress(title, length, 'convertTexts', order, inputs);
  return converted?.map(({ result, edits }, index) => ({
    result,
    edits: withTexts(edits, result.ok ? result.text : (inputs[index]?.input ?? '')),
  }));
}
