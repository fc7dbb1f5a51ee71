import { runTests } from '@vscode/test-electron';
import { buildExtension, buildIntegrationSuite } from './lib/bundle';
import { main, ROOT, scratchFolder } from './lib/project';

main(async () => {
  await buildExtension();
  return runTests({
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: await buildIntegrationSuite(),
    launchArgs: [scratchFolder(), '--disable-extensions', '--disable-workspace-trust'],
  });
});
