import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildExtension } from './lib/bundle';
import { startEditorServer } from './lib/editorServer';
import { findOnPath, main, ROOT, run, scratchFolder } from './lib/project';
import { packageExtension } from './lib/vsix';

main(async () => {
  const samples = join(scratchFolder(), 'samples');
  cpSync(join(ROOT, 'samples'), samples, { recursive: true });

  const desktop = findOnPath('code');
  if (desktop) {
    await buildExtension();
    console.log('Opening VS Code. The samples are removed when you close tour.md.');
    run(desktop, ['--new-window', '--wait', `--extensionDevelopmentPath=${ROOT}`, samples, join(samples, 'tour.md')]);
    return;
  }

  const server = await startEditorServer({ vsix: await packageExtension(scratchFolder()), token: randomUUID() });
  console.log(`\nVS Code ${server.version} with URL Lens is ready. Open tour.md at:\n\n  ${server.address(samples)}\n`);
  console.log('Press Ctrl+C to stop it and remove the samples.');
  await new Promise(() => undefined);
});
