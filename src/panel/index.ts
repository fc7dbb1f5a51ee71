import * as vscode from 'vscode';
import { isPlace, subjectOf } from '../editor/place';
import { PanelView } from './view';

const VIEW_ID = 'urlLens.panel';

export function register(context: vscode.ExtensionContext): void {
  const view = new PanelView(context);
  context.subscriptions.push(
    // Keeping the page keeps its undo history and scroll positions too, and in memory only.
    vscode.window.registerWebviewViewProvider(VIEW_ID, view, { webviewOptions: { retainContextWhenHidden: true } }),
    vscode.commands.registerCommand('urlLens.inspect', (place: unknown) => inspect(view, place)),
    vscode.workspace.onDidChangeTextDocument((event) => view.follow(event)),
  );
}

/** With nothing to inspect the tab opens all the same, since a URL can be pasted or built there. */
async function inspect(view: PanelView, place: unknown): Promise<void> {
  const subject = isPlace(place) || vscode.window.activeTextEditor ? subjectOf(place) : undefined;
  if (isPlace(place) && !subject) return;
  if (!subject || !view.take('Inspect', subject)) view.show('Inspect');
  await vscode.commands.executeCommand(`${VIEW_ID}.focus`);
}
