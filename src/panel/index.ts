import * as vscode from 'vscode';
import type { PanelView } from './view';

const VIEW_ID = 'urlLens.panel';

export function register(context: vscode.ExtensionContext): void {
  let loaded: Promise<PanelView> | undefined;
  const view = (): Promise<PanelView> => (loaded ??= import('./view').then(({ PanelView }) => new PanelView(context)));
  context.subscriptions.push(
    vscode.window.registerWebviewViewProvider(
      VIEW_ID,
      { resolveWebviewView: async (shown) => (await view()).resolveWebviewView(shown) },
      // Keeping the page keeps its undo history and scroll positions too, and in memory only.
      { webviewOptions: { retainContextWhenHidden: true } },
    ),
    vscode.commands.registerCommand('urlLens.inspect', async (place: unknown) => {
      if ((await view()).inspect(place)) await vscode.commands.executeCommand(`${VIEW_ID}.focus`);
    }),
  );
}
