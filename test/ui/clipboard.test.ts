import { sharedWorkbench } from './support/workbench';

describe('copying a result', () => {
  it('warns that the Windows clipboard ends at a NUL', async () => {
    const workbench = await sharedWorkbench();
    await workbench.openFile('nul.txt', 'see caf%C3%A9%00noir here');
    await (await workbench.hover('%C3')).getByText('Copy', { exact: true }).click();
    await workbench.notifications().filter({ hasText: 'ends there, after 4 of 9 characters' }).waitFor();
  });
});
