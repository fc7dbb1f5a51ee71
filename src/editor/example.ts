import * as vscode from 'vscode';

export function register(context: vscode.ExtensionContext): void {
  const openExample = async (): Promise<void> => {
    const tour = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'samples/tour.md'));
    // A copy, since the tour asks the user to change it.
    const copy = await vscode.workspace.openTextDocument({
      content: new TextDecoder().decode(tour),
      language: 'markdown',
    });
    await vscode.window.showTextDocument(copy, vscode.ViewColumn.Beside);
  };
  context.subscriptions.push(vscode.commands.registerCommand('urlLens.openExample', openExample));
}
