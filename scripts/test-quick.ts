// For use between commits: the lint of the files that differ from the last commit, the types and the unit tests.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { main, ROOT } from './lib/project';

function changedFiles(): string[] {
  const listed = (command: string, ...options: string[]): string[] =>
    execFileSync('git', [command, '-z', ...options], { cwd: ROOT, encoding: 'utf8' }).split('\0');
  return [...listed('diff', '--name-only', 'HEAD'), ...listed('ls-files', '--others', '--exclude-standard')].filter(
    (file) => file && existsSync(join(ROOT, file)),
  );
}

/** Runs a script with Node. Its output is shown only if it fails, since several run at once. */
async function passes(name: string, script: string, ...args: string[]): Promise<boolean> {
  const child = spawn(process.execPath, [script, ...args], { cwd: ROOT });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  console.log(code === 0 ? `${name}: passed` : `${name}: FAILED\n${output}`);
  return code === 0;
}

main(async () => {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this with "npm run test:quick".');
  const files = changedFiles();
  const code = files.filter((file) => /\.(?:[cm]?js|tsx?)$/.test(file));
  const results = await Promise.all([
    passes('Unit tests', npm, 'run', 'test:unit'),
    passes('Types', npm, 'run', 'typecheck'),
    code.length === 0 ||
      passes('ESLint', 'node_modules/eslint/bin/eslint.js', '--max-warnings=0', '--no-warn-ignored', ...code),
    files.length === 0 ||
      passes('Prettier', 'node_modules/prettier/bin/prettier.cjs', '--check', '--ignore-unknown', ...files),
  ]);
  return results.every(Boolean) ? 0 : 1;
});
