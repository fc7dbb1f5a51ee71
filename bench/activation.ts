import { build } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json';
import { buildExtension, HOST_BUNDLE } from '../scripts/lib/bundle';
import { ROOT, scratchFolder } from '../scripts/lib/project';
import { measureInHost } from './editor';
import type { Figure } from './measure';

const EAGER_ENTRY = `
  import * as libraries from './core/libraries';
  export * from './extension';
  for (const load of Object.values(libraries)) load();
`;

export default async function activation(): Promise<Figure[]> {
  const folder = scratchFolder();
  await buildExtension();
  cpSync(join(ROOT, 'dist/extension.js'), join(folder, 'lazy.js'));
  const stdin = { contents: EAGER_ENTRY, resolveDir: join(ROOT, 'src') };
  await build({ ...HOST_BUNDLE, stdin, minify: true, outfile: join(folder, 'eager.js') });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, main: './loading.js', browser: undefined }),
  );
  return measureInHost('loading', folder, folder);
}
