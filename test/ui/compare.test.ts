import assert from 'node:assert/strict';
import { eventually, sharedWorkbench } from './support/workbench';

const login = (page, scope) =>
  `https://login.example.com/auth?redirect_uri=${encodeURIComponent(`https://app.example.com/cb?page=${page}`)}&scope=${scope}`;

describe('Compare URLs', () => {
  it('marks one line for a nested difference, and one for a spelling', async () => {
    const workbench = await sharedWorkbench();
    const { page } = workbench;
    await workbench.openFile('compare.txt', `${login(1, 'read+write')}\n`);
    await page.evaluate((text) => navigator.clipboard.writeText(text), login(2, 'read%20write'));
    await workbench.command('URL: Compare URLs');

    const diff = page.locator('.monaco-diff-editor');
    await eventually(async () => assert.equal(await diff.locator('.modified .line-insert').count(), 2));
    const text = await workbench.visibleText(diff.locator('.editor.modified .monaco-editor').first());
    assert.match(text, /^The two differ in meaning\.\n[^]*\n {2}\?page = 2\n[^]*\n\?scope: scope=read%20write\n/);
    await page.screenshot({ path: 'out/screenshots/compare.png' });
  });

  it('says what to select when there is nothing to compare', async () => {
    const workbench = await sharedWorkbench();
    await workbench.openFile('compare-nothing.txt', '\n');
    await workbench.command('URL: Compare URLs');
    await workbench.notifications().getByText('Select two URLs, or select one and copy the other').waitFor();
  });
});
