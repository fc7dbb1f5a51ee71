import * as vscode from 'vscode';
import { showWarning } from '../messages';
import { placeOf, subjectOf } from '../place';
import { isUnchanged, locate, runAt } from '../worker/runAt';
import { openDecoded } from './decodedDocument';

const TITLE = 'Edit URL';

export async function editUrl(argument?: unknown): Promise<void> {
  const subject = subjectOf(argument);
  if (!subject) return;
  const { document, ranges } = subject;
  const located = locate({ document, ranges: [ranges[0]] });
  const found = await runAt(TITLE, located, 'openUrl');
  if (!found || !isUnchanged(TITLE, document, located)) return;
  if (found.decoded) return openDecoded(document, located, found.decoded, 'Save to write the URL back.');
  const place = placeOf(document, ranges[0]);
  const editDecoded = { 'Edit Decoded': () => vscode.commands.executeCommand('urlLens.editDecoded', place) };
  showWarning('There is no URL or form body here. Put the cursor in one.', found.isEncoded ? editDecoded : {});
}
