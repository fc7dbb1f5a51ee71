import * as vscode from 'vscode';
import { saveBytes, showHex } from './decodedBytes';
import { fileToDataUri } from './fileToDataUri';

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('urlLens.fileToDataUri', fileToDataUri),
    vscode.commands.registerCommand('urlLens.saveBytes', saveBytes),
    vscode.commands.registerCommand('urlLens.showHex', showHex),
  );
}
