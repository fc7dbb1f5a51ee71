import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildExtension } from './lib/bundle';
import { opensRemoteWindow } from './lib/desktop';
import { startEditorServer } from './lib/editorServer';
import { findOnPath, main, ROOT, run, scratchFolder } from './lib/project';
import { packageExtension } from './lib/vsix';

main(async () => {
  const samples = join(scratchFolder(), 'samples');
  const tour = join(samples, 'tour.md');
  cpSync(join(ROOT, 'samples'), samples, { recursive: true });

  const desktop = findOnPath('code');
  if (desktop && !opensRemoteWindow(desktop)) {
    await buildExtension();
    console.log('Opening VS Code. The samples are removed when you close tour.md.');
    run(desktop, ['--new-window', '--wait', `--extensionDevelopmentPath=${ROOT}`, samples, tour]);
    return;
  }

  if (desktop) console.log('Here "code" opens a remote window, which would not load the extension from this folder.');
  const server = await startEditorServer({ vsix: await packageExtension(scratchFolder()), token: randomUUID() });
  const address = server.address(samples, { payload: JSON.stringify([['openFile', server.uriOf(tour)]]) });
  console.log(`\nVS Code ${server.version} with URL Lens is ready. The tour is at:\n\n  ${address}\n`);
  console.log('Press Ctrl+C to stop it and remove the samples.');
  await new Promise(() => undefined);
});
