// Files on a Node host's own disk, streamed. Node's modules load on first use, as the web host has none.
import type { Stats } from 'node:fs';
import { fileFault, folderFault, unlessMissing } from './faults';
import { CHUNK_LENGTH, type Draft, draftName, requireUnchanged, type Source } from './store';

const PERMISSIONS = 0o777;
const READ_WRITE = 0o666;
const WRITE = 0o222;
const OWNER_ONLY = 0o600;

export async function openSource(path: string): Promise<Source> {
  const fs = await import('node:fs/promises');
  // Opening a pipe would wait for a writer.
  const { size, mode } = requireFile(await fs.stat(path));
  const file = await fs.open(path, 'r');
  return {
    size,
    mode,
    async read(position) {
      const chunk = new Uint8Array(CHUNK_LENGTH);
      let length = 0;
      for (let last = -1; last !== 0 && length < CHUNK_LENGTH; length += last) {
        last = (await file.read(chunk, length, CHUNK_LENGTH - length, position + length)).bytesRead;
      }
      return chunk.subarray(0, length);
    },
    close: () => file.close(),
  };
}

/** An existing target keeps its mode and owner. A new one is no more readable than `sourceMode`. */
export async function openDraft(path: string, sourceMode = READ_WRITE): Promise<Draft> {
  const [fs, { rmSync }, paths] = await Promise.all([
    import('node:fs/promises'),
    import('node:fs'),
    import('node:path'),
  ]);
  const target = await followLinks(path);
  const before = await unlessMissing(fs.stat(target));
  // A rename would replace a read-only file without complaint.
  if (before && !(requireFile(before).mode & WRITE)) throw fileFault('It is read-only.');
  if (before) await fs.access(target, fs.constants.W_OK);
  const draft = paths.join(paths.dirname(target), draftName());
  const file = await fs.open(draft, 'wx', before ? OWNER_ONLY : (sourceMode & READ_WRITE) | OWNER_ONLY);
  const removeAtExit = (): void => rmSync(draft, { force: true });
  process.once('exit', removeAtExit);
  return {
    write: (bytes) => file.writeFile(bytes),
    async commit() {
      if (before) {
        // Only root may give a file away, and some file systems have neither owners nor modes.
        await file.chown(before.uid, before.gid).catch(() => file.chown(-1, before.gid).catch(ignore));
        await file.chmod(before.mode & PERMISSIONS).catch(ignore);
      }
      // A full disk may show only now.
      await file.sync();
      await file.close();
      const now = await unlessMissing(fs.stat(target));
      requireUnchanged([before?.mtimeMs, before?.size], [now?.mtimeMs, now?.size]);
      await fs.rename(draft, target);
    },
    async discard() {
      await file.close().catch(ignore);
      await fs.rm(draft, { force: true }).catch(ignore);
      process.off('exit', removeAtExit);
    },
  };
}

/** The file that writing to `path` would write, even if a link points to one that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const [fs, paths] = await Promise.all([import('node:fs/promises'), import('node:path')]);
  const real = await unlessMissing(fs.realpath(path));
  if (real !== undefined) return real;
  const folder = await unlessMissing(fs.realpath(paths.dirname(path)));
  if (folder === undefined) throw fileFault('Its folder does not exist.');
  const link = await unlessMissing(fs.readlink(path));
  return link === undefined ? paths.join(folder, paths.basename(path)) : followLinks(paths.resolve(folder, link));
}

function requireFile(stats: Stats): Stats {
  if (stats.isDirectory()) throw folderFault();
  if (!stats.isFile()) throw fileFault('It is a device, a pipe or a socket, not a file.');
  return stats;
}

function ignore(): void {}
