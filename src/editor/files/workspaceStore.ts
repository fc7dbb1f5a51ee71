// Files of any scheme, in any host. The editor's file system reads and writes only whole files, hence the limits.
import * as vscode from 'vscode';
import { joinBytes } from '../../core/codecs/bytes';
import { describeLimit, LIMITS } from '../../core/text/limits';
import { Refusal } from '../../core/text/result';
import { excerpt } from '../../core/text/characters';
import { ChangedMeanwhile, fileFault, folderFault, noteForFault, unlessMissing } from './faults';
import {
  CHUNK_LENGTH,
  type PendingFile,
  draftName,
  type IsUnchanged,
  requireUnchanged,
  type FileToRead,
  startsWith,
} from './store';

export function nameOf({ path }: vscode.Uri): string {
  return excerpt(path.slice(path.lastIndexOf('/') + 1), 100);
}

/**
 * Whether it is a local file that a browser has granted. The folder may not be granted with it, so no draft can stand
 * there. None is needed: the browser itself writes elsewhere and swaps the whole file in.
 */
export function isInBrowser({ scheme }: vscode.Uri): boolean {
  const isNode = typeof process === 'object' && process.versions?.node !== undefined;
  // A remote host knows the browser's files by another scheme.
  return isNode ? scheme === 'vscode-local' && vscode.env.uiKind === vscode.UIKind.Web : scheme === 'file';
}

export function statOf(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  return unlessMissing(vscode.workspace.fs.stat(uri));
}

export async function readWhole(uri: vscode.Uri): Promise<Uint8Array> {
  const { type, size } = await vscode.workspace.fs.stat(uri);
  if (type & vscode.FileType.Directory) throw folderFault();
  if (size > LIMITS.wholeFileBytes) {
    const limit = describeLimit(LIMITS.wholeFileBytes);
    const message = `It is above the limit of ${limit}. Convert File on the desktop has none for a file on disk.`;
    throw new Refusal('too-large', message);
  }
  return vscode.workspace.fs.readFile(uri);
}

/** Some file systems keep no times, or only whole seconds, so the content is compared where it can be read. */
export async function remember(uri: vscode.Uri): Promise<IsUnchanged> {
  const look = async (): Promise<{ stamp: string; bytes: Uint8Array }> => {
    const stat = await statOf(uri);
    const bytes = stat && (await readWhole(uri).catch(() => undefined));
    return { stamp: [stat?.size, bytes ? '' : stat?.mtime].join(), bytes: bytes ?? new Uint8Array() };
  };
  const before = await look();
  return async () => {
    const now = await look();
    return now.stamp === before.stamp && startsWith(now.bytes, before.bytes);
  };
}

export async function openSource(uri: vscode.Uri): Promise<FileToRead> {
  const bytes = await readWhole(uri);
  return {
    size: bytes.length,
    read: (position) => Promise.resolve(bytes.subarray(position, position + CHUNK_LENGTH)),
    async requireIntact(this: FileToRead) {
      const now = await unlessMissing(vscode.workspace.fs.readFile(uri));
      if (!now || !startsWith(now, bytes)) throw new ChangedMeanwhile('the source');
      this.hasGrown = now.length > bytes.length;
    },
    close: () => Promise.resolve(),
  };
}

export async function openDraft(target: vscode.Uri, isUnchanged: IsUnchanged): Promise<PendingFile> {
  const { fs } = vscode.workspace;
  const before = await requireReplaceable(target);
  const draft = vscode.Uri.joinPath(target, '..', draftName());
  const pieces: Uint8Array[] = [];
  let length = 0;
  return {
    write(bytes) {
      pieces.push(bytes.slice());
      length += bytes.length;
      if (length <= LIMITS.wholeResultBytes) return Promise.resolve();
      const message = `The result is above the limit of ${describeLimit(LIMITS.wholeResultBytes)} for this file system.`;
      return Promise.reject(new Refusal('too-large', message));
    },
    async commit() {
      const result = joinBytes(pieces.splice(0));
      if (isInBrowser(target)) return requireUnchanged(isUnchanged).then(() => fs.writeFile(target, result));
      await fs.writeFile(draft, result);
      if (before) return replace(target, draft, isUnchanged);
      await requireUnchanged(isUnchanged);
      await fs.rename(draft, target);
    },
    discard: async () => (isInBrowser(target) ? undefined : remove(draft)),
  };
}

/** The editor deletes the old file before it renames, so a copy of that stands by. */
async function replace(target: vscode.Uri, draft: vscode.Uri, isUnchanged: IsUnchanged): Promise<void> {
  const { fs } = vscode.workspace;
  const copy = vscode.Uri.joinPath(target, '..', draftName());
  let isOnlyCopy = false;
  try {
    await fs.copy(target, copy);
    await requireUnchanged(isUnchanged);
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    // A target that something else has deleted stays deleted.
    if (error instanceof ChangedMeanwhile) throw error;
    try {
      if (!(await statOf(target))) await fs.copy(copy, target);
    } catch {
      isOnlyCopy = true;
      throw fileFault(`${noteForFault(error).message} Its old content is in ${nameOf(copy)}.`);
    }
    throw error;
  } finally {
    if (!isOnlyCopy) await remove(copy);
  }
}

async function remove(uri: vscode.Uri): Promise<void> {
  await vscode.workspace.fs.delete(uri).then(undefined, () => undefined);
}

async function requireReplaceable(target: vscode.Uri): Promise<vscode.FileStat | undefined> {
  if (vscode.workspace.fs.isWritableFileSystem(target.scheme) === false) throw vscode.FileSystemError.NoPermissions();
  const stat = await statOf(target);
  if (!stat) {
    if (await statOf(vscode.Uri.joinPath(target, '..'))) return undefined;
    throw fileFault('Its folder does not exist.');
  }
  if (stat.type & vscode.FileType.Directory) throw folderFault();
  if (stat.type & vscode.FileType.SymbolicLink) {
    throw fileFault('It is a symbolic link, which cannot be followed here. Name the file that it points to.');
  }
  if ((stat.permissions ?? 0) & vscode.FilePermission.Readonly) throw vscode.FileSystemError.NoPermissions();
  return stat;
}
