import type * as vscode from 'vscode';
import { commandOnDemand } from '../onDemand';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    commandOnDemand('urlLens.fileToDataUri', () => import('./fileToDataUri'), 'fileToDataUri'),
    commandOnDemand('urlLens.saveBytes', () => import('./decodedBytes'), 'saveBytes'),
    commandOnDemand('urlLens.showHex', () => import('./decodedBytes'), 'showHex'),
  );
}
