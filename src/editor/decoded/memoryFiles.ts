import * as vscode from 'vscode';
import { UTF8 } from '../../core/codecs/charset';
import { allTabs, showBeside, tabsOf, uriOf } from '../tabs';

const SCHEME = 'url-lens';

/** What a document in memory stands for. */
export interface Backing {
  /** Throws an `Error` to fail the save. Its message is shown and logged, so it holds none of the user's text. */
  save(text: string): Promise<void>;
  dispose(): void;
}

interface MemoryFile {
  bytes: Uint8Array;
  mtime: number;
  backing?: Backing;
}

const files = new Map<string, MemoryFile>();

/** Opens a text that lives only as long as its tab; read-only without a backing. The editor stores `name`. */
export async function showInMemory(name: string, text: string, backing?: Backing): Promise<vscode.Uri> {
  // Not a counter: a tab that is restored in a later window must not meet another text under its name.
  const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${name}`, query: Math.random().toString(36).slice(2) });
  files.set(uri.toString(), { bytes: UTF8.encode(text), mtime: Date.now(), backing });
  try {
    await showBeside(await vscode.workspace.openTextDocument(uri, { encoding: 'utf8' }));
  } catch (error) {
    free(uri);
    throw error;
  }
  return uri;
}

function free(uri: vscode.Uri): void {
  files.get(uri.toString())?.backing?.dispose();
  files.delete(uri.toString());
}

function fileAt(uri: vscode.Uri): MemoryFile {
  const file = files.get(uri.toString());
  if (!file) throw vscode.FileSystemError.FileNotFound(uri);
  return file;
}

function refuse(): never {
  throw vscode.FileSystemError.NoPermissions('A decoded document can only be read and saved.');
}

const provider: vscode.FileSystemProvider = {
  onDidChangeFile: () => vscode.Disposable.from(),
  watch: () => vscode.Disposable.from(),
  stat(uri) {
    if (uri.path === '/') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { bytes, mtime, backing } = fileAt(uri);
    const permissions = backing ? undefined : vscode.FilePermission.Readonly;
    return { type: vscode.FileType.File, ctime: 0, mtime, size: bytes.length, permissions };
  },
  readFile: (uri) => fileAt(uri).bytes,
  async writeFile(uri, bytes) {
    const file = files.get(uri.toString());
    if (!file?.backing) throw new Error('This text has no link to its source. Copy it, and run Edit Decoded again.');
    const text = UTF8.decode(bytes);
    if (text === undefined) throw new Error('Save this text as UTF-8. It is written back in the charset it came in.');
    await file.backing.save(text.replace(/^\ufeff/, ''));
    Object.assign(file, { bytes, mtime: Math.max(Date.now(), file.mtime + 1) });
  },
  readDirectory: () => [],
  createDirectory: refuse,
  delete: refuse,
  rename: refuse,
};

export function registerMemoryFiles(): vscode.Disposable {
  // The texts of restored tabs went with the last window. One with unsaved changes is the user's to close.
  const restored = allTabs().filter((tab) => uriOf(tab)?.scheme === SCHEME && !tab.isDirty);
  if (restored.length > 0) void vscode.window.tabGroups.close(restored, true);
  return vscode.Disposable.from(
    vscode.workspace.registerFileSystemProvider(SCHEME, provider, { isCaseSensitive: true }),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const uri of closed.map(uriOf)) if (uri?.scheme === SCHEME && tabsOf(uri).length === 0) free(uri);
    }),
  );
}
