// Long work runs in a worker thread, so that the extension host stays free for other extensions.
import type * as vscode from 'vscode';

/** Where the thread's script is found. */
export let extensionUri: vscode.Uri;

export function register(context: vscode.ExtensionContext): void {
  extensionUri = context.extensionUri;
}
