import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { buildExtension, buildIntegrationSuite } from './lib/bundle';
import { desktopExecutable } from './lib/desktop';
import { main, ROOT, scratchFolder } from './lib/project';

main(async () => {
  await buildExtension();
  return runTests({
    vscodeExecutablePath: desktopExecutable(await downloadAndUnzipVSCode()),
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: await buildIntegrationSuite(),
    launchArgs: [scratchFolder(), '--disable-extensions', '--disable-workspace-trust'],
  });
});
