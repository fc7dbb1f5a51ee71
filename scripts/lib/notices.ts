import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './project';

/** The licence of each package that one of the bundled files comes from. */
export function thirdPartyNotices(bundledFiles: string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => notice(resolve(ROOT, folder)));
  return ['URL Lens includes the following packages.', ...notices].join(`\n\n${'='.repeat(80)}\n\n`) + '\n';
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  // The Apache licence has one fixed text and names no holder, so any package's copy serves.
  if (texts.length === 0 && license === 'Apache-2.0') {
    texts.push(readFileSync(join(ROOT, 'node_modules/typescript/LICENSE.txt'), 'utf8').trim());
  }
  if (texts.length === 0) throw new Error(`${name} ships no licence text.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
