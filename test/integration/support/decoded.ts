import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { roundTrip, run } from './editor';

const execute = vscode.commands.executeCommand;

export const decodedTabs = () =>
  vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ input }) => input?.uri?.scheme === 'url-lens');

/** Runs the command, which must not prompt unless `choice` says which entry to accept. */
export async function editDecoded(choice?, argument?, command = 'editDecoded') {
  const done = run(command, argument);
  if (choice !== undefined) {
    await roundTrip();
    await roundTrip();
    for (let left = choice; left > 0; left--) await execute('workbench.action.quickOpenSelectNext');
    await execute('workbench.action.acceptSelectedQuickOpenItem');
  }
  await done;
  const editor = vscode.window.activeTextEditor;
  assert.equal(editor.document.uri.scheme, 'url-lens');
  return editor.document;
}

export async function change(document, from, to) {
  const start = document.getText().indexOf(from);
  assert.ok(start >= 0, `no ${from} in ${document.getText()}`);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)),
    to,
  );
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export async function saveAs(document, text) {
  await change(document, document.getText(), text);
  return document.save();
}

export const editUrl = (argument?) => editDecoded(undefined, argument, 'editUrl');
