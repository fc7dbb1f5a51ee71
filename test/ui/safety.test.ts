import assert from 'node:assert/strict';
import { eventually, sharedWorkbench } from './support/workbench';

describe('Check Safety', () => {
  it('lists each finding with its layer, as plain text, and selects the chosen one', async () => {
    const workbench = await sharedWorkbench();
    const next = encodeURIComponent('https://example.org/get?file=..%2Fkey&q=<script>$(bug)&lang=en%0D%0A');
    await workbench.openFile('safety.txt', `https://bank.example:pw@xn--exmple-4nf.com/?next=${next}\n`);
    await workbench.command('URL: Check Safety');

    const list = workbench.quickInput();
    await list.getByText('Check Safety: 7 findings').waitFor();
    const rows = list.locator('.monaco-list-row');
    assert.match(await rows.filter({ hasText: 'Path traversal' }).innerText(), /next › file/);
    assert.match(await rows.filter({ hasText: '<script>' }).innerText(), /<script>\$\(bug\)/);
    await workbench.page.screenshot({ path: 'out/screenshots/safety.png' });

    await rows.filter({ hasText: 'Look-alike host' }).click();
    await workbench.page.locator('.statusbar').getByText('(18 selected)').waitFor();
  });

  it('does not call an ordinary URL safe', async () => {
    const workbench = await sharedWorkbench();
    await workbench.openFile('safety-ordinary.txt', 'https://example.com/a%20b?q=1\n');
    await workbench.command('URL: Check Safety');
    const status = workbench.page.locator('.statusbar-item', { hasText: 'No warning sign found' });
    await eventually(async () => assert.doesNotMatch(await status.innerText(), /safe/i));
    assert.equal(await workbench.notifications().count(), 0);
  });
});
