import * as vscode from 'vscode';
import { IGNORE_COMMAND, ignoreFinding } from './ignore';
import { QuickFixes } from './quickFixes';
import { Watcher } from './watcher';

export function register(context: vscode.ExtensionContext): void {
  const watcher = new Watcher();
  context.subscriptions.push(
    watcher,
    vscode.languages.registerCodeActionsProvider('*', new QuickFixes(watcher), {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    vscode.commands.registerCommand(IGNORE_COMMAND, ignoreFinding),
  );
}
