// Runs `npm ci` unless node_modules already matches the lock file. Plain JavaScript, as nothing is installed yet.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock-hash', root);
const lockHash = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

// `vsce` runs from node_modules, which must not be removed under it.
const isReady = process.argv.includes('--if-missing')
  ? existsSync(new URL('node_modules/tsx', root))
  : existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash;

if (!isReady) {
  execSync('npm ci --include=dev --ignore-scripts', { cwd: root, stdio: 'inherit' });
  writeFileSync(stamp, lockHash);
}
