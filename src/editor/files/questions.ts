import * as vscode from 'vscode';
import type { Operation } from '../../core/operations/operation';
import { nameOf } from './workspaceStore';

export async function askSource(): Promise<vscode.Uri | undefined> {
  // A file too large for a text editor still has a tab.
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const active = input instanceof vscode.TabInputText && input.uri.scheme !== 'untitled' ? input.uri : undefined;
  const defaultUri = active ?? vscode.workspace.workspaceFolders?.[0]?.uri;
  const chosen = await vscode.window.showOpenDialog({ title: 'Convert File', openLabel: 'Convert', defaultUri });
  return chosen?.[0];
}

/** Proposes `access.decoded.log` for `access.log`. The dialog itself asks before it names an existing file. */
export function askTarget(source: vscode.Uri, { id }: Operation): Thenable<vscode.Uri | undefined> {
  const infix = /^(?:en|de)code/.test(id) ? `${id.slice(0, 6)}d` : 'converted';
  const path = source.path.replace(/(?<=[^/])(?:\.[^./]+)?$/, (extension) => `.${infix}${extension}`);
  return vscode.window.showSaveDialog({ title: 'Save the Converted File', defaultUri: source.with({ path }) });
}

export async function confirmOverwrite(target: vscode.Uri, source: vscode.Uri, isNewer: boolean): Promise<boolean> {
  const detail =
    target.toString() === source.toString()
      ? 'It is the file being converted. The result takes its place, and this cannot be undone.'
      : 'The result takes its place, and this cannot be undone.';
  const state = isNewer ? 'changed while the dialog was open' : 'already exists';
  const message = `${nameOf(target)} ${state}. Do you want to replace it?`;
  // An editor that cannot show a dialog rejects, which is no consent.
  const answer = vscode.window.showWarningMessage(message, { modal: true, detail }, 'Replace');
  return answer.then(Boolean, () => false);
}
