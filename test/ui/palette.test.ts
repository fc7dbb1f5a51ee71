import assert from 'node:assert/strict';
import { eventually, sharedWorkbench } from './support/workbench';

// The palette sorts by the alphabet, so a new command's title can take the first place by accident.
describe("the palette's first match", () => {
  for (const [typed, title] of [
    ['url encode', 'URL: Encode Component'],
    ['url decode', 'URL: Decode Component'],
  ]) {
    it(`for "${typed}" is ${title}`, async () => {
      const editor = await sharedWorkbench();
      await editor.openFile(`${typed}.txt`, 'a%20b');
      await editor.command('Clear Command History');
      await editor.page.getByRole('button', { name: 'Clear', exact: true }).click();
      await editor.page.keyboard.press('F1');
      await editor.quickInput().locator('.quick-input-box input').fill(`>${typed}`);
      const first = editor.quickInput().locator('.monaco-list-row.focused .label-name');
      await eventually(async () => assert.equal(await first.innerText(), title));
    });
  }
});
