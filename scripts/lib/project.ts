import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** A new folder outside the checkout, removed when this process ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'url-lens-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function findOnPath(...names: string[]): string | undefined {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}

/** Runs a program to its end. Its output is shown only if it fails. */
export function run(command: string, args: string[], cwd = ROOT, env = process.env): void {
  // On Windows, npm and code are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const quoted = (word: string): string => (shell && word.includes(' ') ? `"${word}"` : word);
  const { status, error, stdout, stderr } = spawnSync(quoted(command), args.map(quoted), {
    cwd,
    env,
    shell,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
}

/** Runs a script's body, and ends the process with the code that it returns. */
export function main(body: () => Promise<number | void>): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
  body().then(
    (code) => process.exit(code ?? 0),
    (error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exit(1);
    },
  );
}
