import * as vscode from 'vscode';
import { decodeFile, WrongCharset } from '../../core/files/encoding';
import { showWarning } from '../messages';
import { noteForFault } from './faults';
import { pickCharset } from './pickCharset';
import { nameOf, readWhole } from './workspaceStore';

export function configuredEncoding(uri: vscode.Uri): string | undefined {
  return vscode.workspace.getConfiguration('files', uri).get('encoding');
}

/** A file's text, without its byte-order mark. Undefined once the user has been told why not, or has backed out. */
export async function readTextFile(uri: vscode.Uri): Promise<string | undefined> {
  try {
    return await decodeOrAsk(await readWhole(uri), uri);
  } catch (error) {
    showWarning(`Cannot read ${nameOf(uri)}. ${noteForFault(error).message}`);
    return undefined;
  }
}

async function decodeOrAsk(bytes: Uint8Array, uri: vscode.Uri, chosen?: string): Promise<string | undefined> {
  try {
    return decodeFile(bytes, { chosen, configured: configuredEncoding(uri) });
  } catch (error) {
    if (!(error instanceof WrongCharset)) throw error;
    const charset = await pickCharset(`${nameOf(uri)}: ${error.message}`, error.sample);
    return charset && decodeOrAsk(bytes, uri, charset);
  }
}
