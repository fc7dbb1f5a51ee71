// An operation on the clipboard's text. Its result goes back there, to a new editor, or in at the cursors.
import * as vscode from 'vscode';
import { noteForError, type Result } from '../../core/text/result';
import { copyText } from '../clipboard';
import { lineEndOf } from '../documents';
import { showWarning } from '../messages';
import { plainTitle } from '../prompts/ask';
import { showBeside } from '../tabs';
import { convertTexts } from './convertTexts';
import type { Request } from './job';
import { paste, type PasteTarget } from './pasteResult';
import { report } from './report';

export interface Copied {
  input: string;
  /** The line break that comes with a copied line. It is kept, but not converted. */
  tail: string;
}

export function splitCopied(text: string): Copied {
  const input = text.replace(/\r?\n$/, '');
  return { input, tail: text.slice(input.length) };
}

/** Converts, delivers the result and tells the user. `target` is where the output `replace` goes. */
export async function runOnClipboard(copied: Copied, request: Request, target?: PasteTarget): Promise<void> {
  const { input, tail } = copied;
  const { operation, output } = request;
  const into = output === 'replace' ? target : undefined;
  // A quoting can spell what a document cannot hold.
  const isExact = output === 'clipboard' || (request.quoting !== false && into?.isQuoted);
  const lineEnd = isExact ? undefined : into ? lineEndOf(into.document) : tail === '\r\n' ? tail : '\n';
  const result = (await convertTexts(request, [{ input }], lineEnd))?.[0]?.result;
  if (!result) return;

  const retry = (changes: Partial<Request>): Promise<void> =>
    // An operation that is offered instead does not choose the output.
    runOnClipboard(copied, { ...request, ...changes, ...(changes.operation && { output }) }, pasted ?? target);
  let pasted: PasteTarget | undefined;
  try {
    pasted = await deliver(result, tail, request, into);
  } catch (error) {
    const message = `${plainTitle(operation)}: ${noteForError(error).message}`;
    return showWarning(message, { 'Copy Result': () => retry({ output: 'clipboard' }) });
  }
  const piece = { start: 0, end: input.length, input, expected: input, selections: [], result };
  report({ pieces: [{ ...piece, escapedFor: pasted?.escapedFor }] }, request, retry);
}

async function deliver(
  result: Result,
  tail: string,
  { operation, output, quoting }: Request,
  target?: PasteTarget,
): Promise<PasteTarget | undefined> {
  if (!result.ok) return undefined;
  if (target) return paste(target, result.text, tail, quoting);
  const content = result.text + tail;
  if (output === 'clipboard') await copyText(content);
  else
    await showBeside(await vscode.workspace.openTextDocument({ content, language: operation.language ?? 'plaintext' }));
  return undefined;
}
