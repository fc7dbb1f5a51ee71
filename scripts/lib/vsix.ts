import { createVSIX } from '@vscode/vsce';
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { ROOT } from './project';

/** Does what `vsce package` does: the manifest holds the options and the step that builds. Returns the package's path. */
export async function packageExtension(folder = ROOT): Promise<string> {
  const packagePath = join(folder, `${name}-${version}.vsix`);
  await createVSIX({ cwd: ROOT, packagePath });
  return packagePath;
}
