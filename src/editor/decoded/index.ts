import type * as vscode from 'vscode';
import { commandOnDemand } from '../onDemand';
import { registerMemoryFiles } from './memoryFiles';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    registerMemoryFiles(),
    commandOnDemand('urlLens.editDecoded', () => import('./editDecoded'), 'editDecoded'),
    commandOnDemand('urlLens.editUrl', () => import('./editUrl'), 'editUrl'),
  );
}
