import { join } from 'node:path';
import { buildExtension } from '../scripts/lib/bundle';
import { ROOT } from '../scripts/lib/project';
import { measureInHost } from './editor';
import type { Figure } from './measure';

export default async function commands(): Promise<Figure[]> {
  await buildExtension();
  return measureInHost('commands', join(ROOT, 'out'));
}
