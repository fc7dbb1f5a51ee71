import * as vscode from 'vscode';
import { showBeside } from './tabs';

export function register(context: vscode.ExtensionContext): void {
  const openExample = async (): Promise<void> => {
    const tour = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'samples/tour.md'));
    // A copy, since the tour asks the user to change it.
    const copy = await vscode.workspace.openTextDocument({
      content: new TextDecoder().decode(tour),
      language: 'markdown',
    });
    await showBeside(copy);
  };
  context.subscriptions.push(vscode.commands.registerCommand('urlLens.openExample', openExample));
}
