import { createVSIX } from '@vscode/vsce';
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { buildExtension } from './bundle';
import { ROOT } from './project';

/** Builds and packages the extension. Returns the package's path. */
export async function packageExtension(folder = ROOT): Promise<string> {
  await buildExtension();
  const packagePath = join(folder, `${name}-${version}.vsix`);
  await createVSIX({
    cwd: ROOT,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
