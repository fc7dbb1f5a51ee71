import type * as vscode from 'vscode';
import { commandOnDemand } from '../onDemand';
import { registerSides } from './sides';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    registerSides(),
    commandOnDemand('urlLens.compare', () => import('./compare'), 'compare'),
  );
}
