// Where the result goes. Leave to replace a file holds only for the content that it had when the leave was given.
import * as vscode from 'vscode';
import type { Operation } from '../../core/operations/operation';
import { answered, cancellation } from './faults';
import { askTarget, confirmOverwrite } from './questions';
import type { IsUnchanged } from './store';
import { remember } from './stores';
import { isInBrowser, readWhole, statOf } from './workspaceStore';

export interface Target {
  uri: vscode.Uri;
  isUnchanged: IsUnchanged;
}

export async function agreedTarget(uri: vscode.Uri): Promise<Target> {
  return { uri, isUnchanged: await remember(uri) };
}

/** Asks before an existing file is replaced. */
export async function confirmedTarget(uri: vscode.Uri, source: vscode.Uri, isNewer = false): Promise<Target> {
  const target = await agreedTarget(uri);
  const existing = await statOf(uri);
  const isFile = existing && !(existing.type & vscode.FileType.Directory);
  if (isFile && !(await confirmOverwrite(uri, source, isNewer))) throw cancellation();
  return target;
}

/** The dialog has asked about an existing file, but perhaps before that file's latest change. */
export async function chosenTarget(source: vscode.Uri, operation: Operation): Promise<Target> {
  const spare = isInBrowser(source) ? await readWhole(source) : undefined;
  const opened = Date.now();
  const uri = answered(await askTarget(source, operation));
  const target = await agreedTarget(uri);
  const stat = await statOf(uri);
  if (stat?.size) return stat.mtime >= opened && stat.mtime <= Date.now() ? confirmedTarget(uri, source, true) : target;

  // A browser's dialog empties the file that is chosen, and may give the source another name.
  if (!stat || !spare?.length || (await statOf(source))?.size !== 0) return target;
  await vscode.workspace.fs.writeFile(uri, spare);
  return agreedTarget(uri);
}
