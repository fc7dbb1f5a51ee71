import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPORT_MARK } from '../../test/integration/support/report';
import { launchBrowser } from './browser';
import { type EditorName, startEditorServer } from './editorServer';
import { ROOT, scratchFolder } from './project';

export type HostName = EditorName | 'web';

const LONGEST_RUN_MS = 20 * 60_000;

/** A copy of the built extension without its `main`. The editor can run that only in a web worker, as vscode.dev does. */
export function webOnlyCopy(extension = ROOT): string {
  const copy = scratchFolder();
  for (const name of ['dist', 'media', 'samples']) cpSync(join(extension, name), join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, main: undefined }));
  return copy;
}

/**
 * Runs a bundle's `run` export in a real extension host, beside the built extension. Returns the exit code.
 * What the bundle reports goes to `onReport`; the editor's own log goes to a file beside the bundle.
 */
export async function runInExtensionHost(
  host: HostName,
  bundle: string,
  onReport: (line: string) => void,
  extension = ROOT,
): Promise<number> {
  const logFile = `${bundle}.${host}.log`;
  writeFileSync(logFile, '');
  const onLog = (line: string): void => {
    const mark = line.indexOf(REPORT_MARK);
    if (mark >= 0) onReport(line.slice(mark + REPORT_MARK.length));
    else appendFileSync(logFile, `${line}\n`);
  };
  if (host === 'web') {
    // Tests run in the host of the extension whose folder holds them.
    extension = webOnlyCopy(extension);
    cpSync(bundle, join(extension, 'tests.js'));
    bundle = join(extension, 'tests.js');
  }
  const server = await startEditorServer({ editor: host === 'web' ? 'oldest' : host, runsExtensionTests: true });
  const browser = await launchBrowser();
  try {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    const page = await context.newPage();
    const payload = [
      ['extensionDevelopmentPath', server.uriOf(extension)],
      ['extensionTestsPath', server.uriOf(bundle)],
    ];
    return await new Promise<number>((resolve, reject) => {
      setTimeout(() => reject(new Error('The editor did not finish in time.')), LONGEST_RUN_MS).unref();
      page.on('crash', () => reject(new Error('The browser crashed.')));
      Promise.all([
        page.exposeFunction('codeAutomationLog', (_level: string, args: unknown[]) => onLog(args.join(' '))),
        page.exposeFunction('codeAutomationExit', resolve),
      ])
        .then(() => page.goto(server.address(scratchFolder(), { payload: JSON.stringify(payload) })))
        .catch(reject);
    });
  } finally {
    await browser.close();
    await server.stop();
  }
}
