// Chooses the store for a file: the disk itself where the host has one, and else the editor's file system.
import type * as vscode from 'vscode';
import * as disk from './diskStore';
import type { PendingFile, IsUnchanged, FileToRead } from './store';
import * as workspace from './workspaceStore';

function isOnDisk(uri: vscode.Uri): boolean {
  return uri.scheme === 'file' && !workspace.isInBrowser(uri);
}

export function openSource(uri: vscode.Uri): Promise<FileToRead> {
  return isOnDisk(uri) ? disk.openSource(uri.fsPath) : workspace.openSource(uri);
}

export function remember(uri: vscode.Uri): Promise<IsUnchanged> {
  return isOnDisk(uri) ? disk.remember(uri.fsPath) : workspace.remember(uri);
}

export function openDraft(uri: vscode.Uri, source: FileToRead, isUnchanged: IsUnchanged): Promise<PendingFile> {
  return isOnDisk(uri) ? disk.openDraft(uri.fsPath, source.mode, isUnchanged) : workspace.openDraft(uri, isUnchanged);
}
