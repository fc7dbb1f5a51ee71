// Usage: test-integration.ts [--host oldest|newest|web]… [--grep TITLE]
import { parseArgs } from 'node:util';
import { buildExtension, buildIntegrationSuite } from './lib/bundle';
import { type HostName, runInExtensionHost } from './lib/extensionHost';
import { main } from './lib/project';

main(async () => {
  const { values } = parseArgs({
    options: { host: { type: 'string', multiple: true, default: ['oldest'] }, grep: { type: 'string' } },
  });
  await buildExtension();
  let failed = false;
  for (const host of values.host as HostName[]) {
    console.log(`\nIntegration tests in the ${host} host`);
    const suite = await buildIntegrationSuite({ web: host === 'web', grep: values.grep });
    let passed = false;
    let isWebWorker = false;
    const code = await runInExtensionHost(host, suite, (line) => {
      passed ||= /^[1-9]\d* passed, 0 failed/.test(line);
      isWebWorker ||= /^VS Code .* web worker/.test(line);
      console.log(line);
    });
    failed ||= code !== 0 || !passed || isWebWorker !== (host === 'web');
  }
  return failed ? 1 : 0;
});
