import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Whether `launcher` is that of a window over SSH, in a container or in WSL, which takes no extension from here. */
export function opensRemoteWindow(launcher: string, platform = process.platform): boolean {
  const folder = dirname(realpathSync(launcher));
  const isOfWindows = existsSync(join(folder, 'code.cmd'));
  return basename(folder) === 'remote-cli' || (isOfWindows && platform === 'linux');
}

/**
 * `@vscode/test-electron` 2 takes the program on macOS to be called Electron, as it was until VS Code 1.109. Version 3
 * needs Node 22, so the name is read from the application's bundle here.
 */
export function desktopExecutable(assumed: string): string {
  const plist = join(assumed, '../../Info.plist');
  if (!existsSync(plist)) return assumed;
  const name = /<key>CFBundleExecutable<\/key>\s*<string>([^<]+)/.exec(readFileSync(plist, 'utf8'))?.[1];
  return name ? join(dirname(assumed), name) : assumed;
}
