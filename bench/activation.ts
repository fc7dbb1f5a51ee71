import { build } from 'esbuild';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json';
import { buildExtension, HOST_BUNDLE } from '../scripts/lib/bundle';
import { ROOT, scratchFolder } from '../scripts/lib/project';
import { measureInHost } from './editor';
import type { Figure } from './measure';

/** Evaluates every module that the extension would load on demand. */
function eagerEntry(): string {
  const modules = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .map((file) => `./${file.replaceAll('\\', '/')}`)
    .filter((file) => /^\.\/(?:editor|panel|api)\/.*\.ts$/.test(file));
  return `
    ${modules.map((file) => `export * from '${file}';`).join('\n')}
    export * from './core/checks/findings';
    import * as libraries from './core/libraries';
    for (const load of Object.values(libraries)) load();
  `;
}

export default async function activation(): Promise<Figure[]> {
  const folder = scratchFolder();
  await buildExtension();
  cpSync(join(ROOT, 'dist'), join(folder, 'lazy'), { recursive: true });
  const stdin = { contents: eagerEntry(), resolveDir: join(ROOT, 'src') };
  await build({ ...HOST_BUNDLE, stdin, minify: true, outfile: join(folder, 'eager/extension.js') });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, main: './loading.js', browser: undefined }),
  );
  return measureInHost('loading', folder, folder);
}
