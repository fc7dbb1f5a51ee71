import assert from 'node:assert/strict';
import * as vscode from 'vscode';

export const api = () => vscode.extensions.getExtension('url-lens.url-lens').exports;

export const run = (id, ...args) => vscode.commands.executeCommand(`urlLens.${id}`, ...args);

/** Opens an untitled document. In `marked`, ▮ is a cursor and «…» a selection. */
export async function open(marked, language = 'plaintext') {
  const content = marked.replace(/[▮«»]/g, '');
  let document = await vscode.workspace.openTextDocument({ content, language });
  // The editor may fill it from the backup of a namesake that has only just been closed.
  if (document.getText() !== content) document = await vscode.workspace.openTextDocument({ content, language });
  const editor = await vscode.window.showTextDocument(document);
  const selections = [];
  let marks = 0;
  let anchor;
  for (const { 0: mark, index } of marked.matchAll(/[▮«»]/g)) {
    const position = editor.document.positionAt(index - marks++);
    if (mark === '«') anchor = position;
    else selections.push(new vscode.Selection(mark === '▮' ? position : anchor, position));
  }
  if (selections.length > 0) await select(editor, selections);
  return editor;
}

export async function select(editor, selections) {
  editor.selections = selections;
  await roundTrip();
}

/** Returns once the workbench has handled all that was sent to it, and its answers have arrived. */
export async function roundTrip() {
  await vscode.commands.executeCommand('setContext', 'urlLensTests.roundTrip', true);
}

export function workspaceFile(name) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
}

export async function writeFile(name, content) {
  const uri = workspaceFile(name);
  await vscode.workspace.fs.writeFile(uri, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return uri;
}

/** Waits until `probe` gives something truthy, and returns that. */
export async function until(probe, what = String(probe)) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    const value = await probe();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  assert.fail(`Timed out waiting for ${what}`);
}

/** Runs `body` with a workspace setting changed, for one language if `languageId` is given. */
export async function withSetting(key, value, body, languageId?) {
  const update = (to) =>
    vscode.workspace
      .getConfiguration(undefined, languageId && { languageId })
      .update(key, to, vscode.ConfigurationTarget.Workspace, Boolean(languageId));
  await update(value);
  try {
    await body();
  } finally {
    await update(undefined);
  }
}

export async function closeEverything() {
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  await vscode.commands.executeCommand('notifications.clearAll');
  for (let left = vscode.window.tabGroups.all.flatMap((group) => group.tabs).length; left > 0; left--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}
