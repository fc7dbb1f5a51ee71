import assert from 'node:assert/strict';
import { eventually, stopSharedWorkbench, Workbench } from './support/workbench';

// A headless browser shows no file dialog. These stand in for it, and grant real files of the page's private file
// system. As Chrome's does, the save dialog grants no folder, and empties the file.
const DIALOGS = `
  window.files = {
    handle: async (name) => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true }),
    read: async (name) => (await (await files.handle(name)).getFile()).text(),
    async write(name, text) {
      const stream = await (await files.handle(name)).createWritable();
      await stream.write(text);
      await stream.close();
    },
  };
  window.showOpenFilePicker = async () => [await files.handle(window.source)];
  window.showSaveFilePicker = async () => (await files.write(window.target, ''), files.handle(window.target));
  0`;

function withBrowserDialogs(inWebWorker) {
  let editor;
  before(async () => {
    await stopSharedWorkbench();
    editor = await Workbench.start({ inWebWorker });
    await editor.page.evaluate(DIALOGS);
  });
  afterEach(() => editor.reset());
  after(() => editor.stop());

  const read = (name) => editor.page.evaluate(`files.read('${name}')`);

  async function convert(source, target, content, operation = 'Encode Component') {
    await editor.page.evaluate(
      `window.source = '${source}'; window.target = '${target}'; files.write(source, ${content})`,
    );
    await editor.command('File: Open File...');
    const showLocal = editor.quickInput().getByRole('button', { name: 'Show Local' });
    // The button does nothing while the folder is being listed.
    await eventually(async () => {
      if (await showLocal.isVisible()) await showLocal.click({ timeout: 2000 });
      await editor.page.locator('.tab.active', { hasText: source }).waitFor({ timeout: 2000 });
    });
    await editor.command('URL: Convert File…');
    await editor.pick(operation);
  }

  it('writes a file whose folder was not granted', async () => {
    await convert('in.txt', 'out.txt', `'a b'`);
    await editor.page.locator('.statusbar').getByText('Wrote out.txt').waitFor();
    assert.deepEqual([await read('in.txt'), await read('out.txt')], ['a b', 'a%20b']);
  });

  it('converts the source onto itself', async () => {
    await convert('same.txt', 'same.txt', `'a b'`);
    await eventually(async () => assert.equal(await read('same.txt'), 'a%20b'));
  });

  it('keeps the source that the dialog emptied, at a cancel', async () => {
    await convert('big.txt', 'big.txt', `'e.com/a b\\n'.repeat(250e3)`, 'Repair URL');
    await editor.notifications().getByRole('button', { name: 'Cancel' }).click();
    await editor.page.locator('.statusbar').getByText('Cancelled.').waitFor();
    assert.ok(
      await editor.page.evaluate(`files.read('big.txt').then((text) => text === 'e.com/a b\\n'.repeat(250e3))`),
    );
  });
}

describe("Convert File with a browser's own dialogs", () => {
  describe('in a web worker', () => withBrowserDialogs(true));
  describe('from a remote host', () => withBrowserDialogs(false));
});
