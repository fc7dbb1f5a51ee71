// Usage: test-ui.ts [FILE…] [mocha's options]
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { main, ROOT, scratchFolder } from './lib/project';
import { packageExtension } from './lib/vsix';

main(async () => {
  const args = process.argv.slice(2);
  const files = args.some((arg) => arg.endsWith('.ts')) ? [] : ['test/ui'];
  const mocha = join(ROOT, 'node_modules/mocha/bin/mocha.js');
  const options = [
    '--reporter',
    'spec',
    '--timeout',
    '180000',
    '--exit',
    '--require',
    'tsx/cjs',
    '--require',
    './test/ui/support/hooks.ts',
  ];
  const env = { ...process.env, URL_LENS_VSIX: await packageExtension(scratchFolder()) };
  return (
    spawnSync(process.execPath, [mocha, ...options, ...files, ...args], { cwd: ROOT, env, stdio: 'inherit' }).status ??
    1
  );
});
