import * as vscode from 'vscode';
import type { EncodedLink } from './inputs/terminal';
import type { PanelView } from './view';

const VIEW_ID = 'urlLens.panel';

/** The commands that inspect a text from outside the editor. Each tells the user why, if it gives none. */
const INPUTS: Record<string, (argument: unknown) => Promise<string | undefined>> = {
  'urlLens.inspectClipboard': async () => (await import('./inputs/clipboard')).clipboardText(),
  'urlLens.inspectTerminalSelection': async () => (await import('./inputs/terminal')).selectedText(),
  'urlLens.inspectVariable': async (variable) => (await import('./inputs/debugger')).variableText(variable),
};

export function register(context: vscode.ExtensionContext): void {
  let loaded: Promise<PanelView> | undefined;
  const view = (): Promise<PanelView> => (loaded ??= import('./view').then(({ PanelView }) => new PanelView(context)));
  const reveal = (): Thenable<void> => vscode.commands.executeCommand(`${VIEW_ID}.focus`);
  const inspectText = async (text: string | undefined): Promise<void> => {
    if (text === undefined) return;
    (await view()).inspectText(text);
    await reveal();
  };
  context.subscriptions.push(
    vscode.window.registerWebviewViewProvider(
      VIEW_ID,
      { resolveWebviewView: async (shown) => (await view()).resolveWebviewView(shown) },
      // Keeping the page keeps its undo history and scroll positions too, and in memory only.
      { webviewOptions: { retainContextWhenHidden: true } },
    ),
    vscode.commands.registerCommand('urlLens.inspect', async (place: unknown) => {
      if (await (await view()).inspect(place)) await reveal();
    }),
    ...Object.entries(INPUTS).map(([id, read]) =>
      vscode.commands.registerCommand(id, async (argument: unknown) => inspectText(await read(argument))),
    ),
    vscode.window.registerTerminalLinkProvider({
      provideTerminalLinks: async (line) =>
        vscode.workspace.getConfiguration().get('urlLens.terminal')
          ? (await import('./inputs/terminal')).provideLinks(line)
          : [],
      handleTerminalLink: ({ text }: EncodedLink) => inspectText(text),
    }),
  );
}
