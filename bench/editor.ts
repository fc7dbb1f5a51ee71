import { build } from 'esbuild';
import { join } from 'node:path';
import { buildExtension, HOST_BUNDLE } from '../scripts/lib/bundle';
import { runInExtensionHost } from '../scripts/lib/extensionHost';
import { ROOT } from '../scripts/lib/project';
import type { Figure } from './measure';

/** Bundles a file of bench/inHost into `folder`, and gives the figures that it reports from a real editor. */
export async function measureInHost(name: string, folder: string, extension = ROOT): Promise<Figure[]> {
  const outfile = join(folder, `${name}.js`);
  await build({ ...HOST_BUNDLE, entryPoints: [`bench/inHost/${name}.ts`], outfile });
  const figures: Figure[] = [];
  const code = await runInExtensionHost('oldest', outfile, (line) => figures.push(JSON.parse(line)), extension);
  if (code !== 0) throw new Error(`The benchmark failed in the editor; its log is beside ${outfile}.`);
  return figures;
}

export default async function editor(): Promise<Figure[]> {
  await buildExtension();
  return measureInHost('editing', join(ROOT, 'out'));
}
