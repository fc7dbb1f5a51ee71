// What `vsce package` runs first.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contributes } from '../package.json';
import { buildExtension } from './lib/bundle';
import { main, ROOT } from './lib/project';
import { standalonePage } from './lib/standalonePage';

const GETTING_STARTED = `To see it in pictures, run **Welcome: Open Walkthrough…** and choose **${contributes.walkthroughs[0].title}**.
To try it on a scratch tour, run **URL: Open Examples**.`;

main(async () => {
  await buildExtension();
  const pageOf = (name: string): string => standalonePage(readFileSync(join(ROOT, name), 'utf8'));
  const [title, summary, ...rest] = pageOf('README.md').split('\n\n');
  writeFileSync(join(ROOT, 'dist/README.md'), [title, summary, GETTING_STARTED, ...rest].join('\n\n'));
  writeFileSync(join(ROOT, 'dist/CHANGELOG.md'), pageOf('CHANGELOG.md'));
});
