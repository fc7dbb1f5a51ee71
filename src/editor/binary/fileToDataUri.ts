import * as vscode from 'vscode';
import { LIMITS } from '../../core/text/limits';
import { showBeside } from '../tabs';
import { fileFault, noteForFault } from '../files/faults';
import { nameOf, readWhole } from '../files/workspaceStore';
import { showStatus, showWarning } from '../messages';
import { runWithProgress } from '../worker/run';

const TITLE = 'Encode File as Data URI';
/** Base64 takes four characters for three bytes, and the result must fit an editor. */
const MOST_MEBIBYTES = Math.floor((LIMITS.conversionCharacters * 3) / 4 / 2 ** 20);

/** Opens a data URI for each file, one a line. The Explorer passes the clicked file, then all the selected ones. */
export async function fileToDataUri(clicked?: unknown, selected?: unknown): Promise<void> {
  const given = (Array.isArray(selected) && selected.length > 0 ? selected : [clicked]).filter(
    (each): each is vscode.Uri => each instanceof vscode.Uri,
  );
  const dialog = { title: TITLE, openLabel: 'Encode' };
  const files = given.length > 0 ? given : await vscode.window.showOpenDialog(dialog);
  if (!files) return;

  const read: { path: string; bytes: Uint8Array }[] = [];
  let length = 0;
  for (const file of files) {
    try {
      const bytes = await readWithin(file, MOST_MEBIBYTES * 2 ** 20 - length);
      length += bytes.length;
      read.push({ path: file.path, bytes });
    } catch (error) {
      return showWarning(`Cannot encode ${nameOf(file)}. ${noteForFault(error).message}`);
    }
  }
  const content = await runWithProgress(TITLE, length, 'dataUris', read);
  if (content === undefined) return;
  const editor = await showBeside(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
  // Backwards, so that the view stays on the media type.
  editor.selection = new vscode.Selection(editor.document.positionAt(Infinity), new vscode.Position(0, 0));
  showStatus('The data URI is selected, ready to copy.');
}

async function readWithin(file: vscode.Uri, room: number): Promise<Uint8Array> {
  const { size } = await vscode.workspace.fs.stat(file);
  if (size > room) throw fileFault(`Above the limit of ${MOST_MEBIBYTES} MiB, the result would not fit an editor.`);
  return readWhole(file);
}
