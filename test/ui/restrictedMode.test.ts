import { stopSharedWorkbench, Workbench } from './support/workbench';

describe('Restricted Mode', () => {
  it('leaves the main job working', async () => {
    await stopSharedWorkbench();
    const editor = await Workbench.start({ restricted: true });
    try {
      await editor.page.getByRole('button', { name: /^No, I don't trust/ }).click();
      await editor.page.locator('.part.statusbar').getByText('Restricted Mode').waitFor();
      await editor.openFile('restricted.txt', 'Tom & Jerry');
      await editor.select('Tom & Jerry');
      await editor.command('URL: Encode Component');
      await editor.expectText('Tom%20%26%20Jerry');
    } finally {
      await editor.stop();
    }
  });
});
