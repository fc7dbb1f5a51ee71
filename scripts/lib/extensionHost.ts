import { appendFileSync, writeFileSync } from 'node:fs';
import { REPORT_MARK } from '../../test/integration/support/report';
import { launchBrowser } from './browser';
import { type EditorName, startEditorServer } from './editorServer';
import { ROOT, scratchFolder } from './project';

export type HostName = EditorName | 'web';

const LONGEST_RUN_MS = 20 * 60_000;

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
  const server = await startEditorServer({ editor: host === 'web' ? 'oldest' : host, runsExtensionTests: true });
  const browser = await launchBrowser();
  try {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    const page = await context.newPage();
    const payload = [
      ['extensionDevelopmentPath', server.uriOf(extension)],
      ['extensionTestsPath', server.uriOf(bundle)],
      ...(host === 'web' ? [['extensionDevelopmentKind', 'web']] : []),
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
