import { join } from 'node:path';
import { ROOT } from '../../../scripts/lib/project';
import { runningWorkbench, stopSharedWorkbench } from './workbench';

// Exiting, unlike dying of the signal, stops the editor.
process.once('SIGTERM', () => process.exit(143));

export const mochaHooks = {
  async afterEach() {
    const workbench = await runningWorkbench();
    if (this.currentTest.state === 'failed') {
      const name = this.currentTest.title.replace(/\W+/g, '-');
      await workbench?.page.screenshot({ path: join(ROOT, 'out/failures', `${name}.png`) });
    }
    await workbench?.reset();
  },
  afterAll: stopSharedWorkbench,
};
