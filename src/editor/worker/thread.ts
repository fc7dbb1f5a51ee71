// Starts a worker thread in either kind of extension host.
import * as vscode from 'vscode';
import type { Answer } from '../../worker/main';
import type { Call } from '../../worker/tasks';
import { extensionUri } from '.';

export interface Thread {
  postMessage(call: Call): void;
  terminate(): unknown;
  onmessage?: (event: { data: Answer }) => void;
  /** The thread could not start, or has died. */
  onerror?: (error: { message: string }) => void;
}

/** Only a browser has it. */
declare const Worker: (new (url: string) => Thread) | undefined;

let scriptUrl: string | undefined;

export async function startThread(): Promise<Thread> {
  const built = (name: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'dist', name);
  if (typeof Worker === 'function') {
    // The editor starts no worker from the address of a remote extension's file, but it can read that file.
    const read = (name: string): Thenable<Uint8Array> => vscode.workspace.fs.readFile(built(name));
    scriptUrl ??= URL.createObjectURL(
      new Blob(await Promise.all([read('libraries.js'), read('worker.js')]), { type: 'text/javascript' }),
    );
    return new Worker(scriptUrl);
  }
  const threads = await import('node:worker_threads');
  // The host's own arguments would make the thread load the editor's code.
  const worker = new threads.Worker(built('worker.js').fsPath, { execArgv: [] });
  const thread: Thread = { postMessage: (call) => worker.postMessage(call), terminate: () => worker.terminate() };
  worker.on('message', (data: Answer) => thread.onmessage?.({ data }));
  worker.on('error', (error) => thread.onerror?.(error));
  return thread;
}
