// Starts a worker thread in either kind of extension host.
import * as vscode from 'vscode';
import { startNodeThread, type Thread } from '../../worker/thread';
import { extensionUri } from '.';

/** Only a browser has it. */
declare const Worker: (new (url: string) => Thread) | undefined;

let scriptUrl: string | undefined;

export async function startThread(): Promise<Thread> {
  const built = (name: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'dist', name);
  if (typeof Worker !== 'function') return startNodeThread(built('worker.js').fsPath);
  // The editor starts no worker from the address of a remote extension's file, but it can read that file.
  const read = (name: string): Thenable<Uint8Array> => vscode.workspace.fs.readFile(built(name));
  scriptUrl ??= URL.createObjectURL(
    new Blob(await Promise.all([read('libraries.js'), read('worker.js')]), { type: 'text/javascript' }),
  );
  return new Worker(scriptUrl);
}
