import * as vscode from 'vscode';
import { excerpt } from '../../core/text/characters';

export function nameOf({ path }: vscode.Uri): string {
  return excerpt(path.slice(path.lastIndexOf('/') + 1));
}

/** Why a file could not be read or written, as the end of a sentence. */
export function causeOf(error: unknown): string {
  const code = error instanceof vscode.FileSystemError ? error.code : undefined;
  if (code === 'FileNotFound') return 'it does not exist.';
  if (code === 'NoPermissions') return 'permission was denied.';
  return error instanceof Error ? error.message : String(error);
}
