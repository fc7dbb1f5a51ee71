import * as vscode from 'vscode';
import { convertFile } from './convertFile';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand('urlLens.convertFile', convertFile));
}
