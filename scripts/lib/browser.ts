import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { findOnPath, ROOT, run } from './project';

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findBrowser(): string | undefined {
  return (
    process.env.CHROME_PATH ??
    findOnPath('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ??
    [...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
  );
}

function installBrowser(): string {
  console.log('Installing Chromium (once)…');
  let cause = '';
  try {
    if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
      const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
      run('apt-get', ['update'], ROOT, env);
      run('apt-get', ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], ROOT, env);
    } else {
      run(process.execPath, [join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', 'chromium']);
    }
  } catch (error) {
    cause = `${(error as Error).message}\n`;
  }
  const path = findBrowser();
  if (path) return path;
  throw new Error(
    `${cause}The tests need Chrome or Chromium. Install one (on Debian: sudo apt-get install chromium), ` +
      'or set CHROME_PATH to its program.',
  );
}

/** A headless browser that can reach nothing but loopback. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser() ?? installBrowser(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
