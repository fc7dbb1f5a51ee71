// Files of any scheme, in any host. The editor's file system reads and writes only whole files, hence the limits.
import * as vscode from 'vscode';
import { joinBytes } from '../../core/files/bytes';
import { describeLimit, LIMITS } from '../../core/text/limits';
import { Refusal } from '../../core/text/result';
import { excerpt } from '../../core/text/characters';
import { fileFault, folderFault, noteForFault, unlessMissing } from './faults';
import { CHUNK_LENGTH, type Draft, draftName, requireUnchanged, type Source } from './store';

export function nameOf({ path }: vscode.Uri): string {
  return excerpt(path.slice(path.lastIndexOf('/') + 1), 100);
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

export async function openSource(uri: vscode.Uri): Promise<Source> {
  const bytes = await readWhole(uri);
  return {
    size: bytes.length,
    read: (position) => Promise.resolve(bytes.subarray(position, position + CHUNK_LENGTH)),
    close: () => Promise.resolve(),
  };
}

export async function openDraft(target: vscode.Uri): Promise<Draft> {
  const { fs } = vscode.workspace;
  const before = await requireReplaceable(target);
  const draft = vscode.Uri.joinPath(target, '..', draftName());
  const pieces: Uint8Array[] = [];
  let length = 0;
  return {
    write(bytes) {
      pieces.push(bytes);
      length += bytes.length;
      if (length <= LIMITS.wholeResultBytes) return Promise.resolve();
      const message = `The result is above the limit of ${describeLimit(LIMITS.wholeResultBytes)} for this file system.`;
      return Promise.reject(new Refusal('too-large', message));
    },
    async commit() {
      await fs.writeFile(draft, joinBytes(pieces.splice(0)));
      const now = await statOf(target);
      requireUnchanged([before?.mtime, before?.size], [now?.mtime, now?.size]);
      await (before ? replace(target, draft) : fs.rename(draft, target));
    },
    discard: () => remove(draft),
  };
}

/** The editor deletes the old file before it renames, so a copy of that stands by. */
async function replace(target: vscode.Uri, draft: vscode.Uri): Promise<void> {
  const { fs } = vscode.workspace;
  const copy = vscode.Uri.joinPath(target, '..', draftName());
  let isOnlyCopy = false;
  try {
    await fs.copy(target, copy);
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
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
