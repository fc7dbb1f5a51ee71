import type * as vscode from 'vscode';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push();
}
