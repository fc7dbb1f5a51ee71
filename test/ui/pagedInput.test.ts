import assert from 'node:assert/strict';
import { Panel } from './support/panel';
import { eventually, sharedWorkbench } from './support/workbench';

const LINES = Array.from({ length: 5000 }, (_, index) => `row${index + 1}`).join('\n');

describe('the paged Input box', () => {
  let workbench, panel;
  beforeEach(async () => {
    workbench = await sharedWorkbench();
    panel = await Panel.open(workbench, 'Batch');
    await panel.convert('encodeComponent', 'something');
    await panel.paste(LINES);
    await panel.expectShown(/5,000 lines/);
  });
  afterEach(async () => {
    await panel.button('Clear').click();
    await workbench.command('View: Show Explorer');
  });

  /** As the desktop editor sends its commands to a webview: with no `beforeinput`. */
  const execute = (command, end) =>
    panel.box().evaluate(
      (box, [name, end]) => {
        box.focus();
        box.setSelectionRange(0, end ?? box.value.length);
        document.execCommand(name);
      },
      [command, end],
    );

  for (const command of ['cut', 'delete']) {
    it(`keeps its other pages at a ${command} of one line, after a paste over everything`, async () => {
      await execute(command, 'row1\n'.length);
      await panel.expectShown(/4,999 lines/);
      await execute('undo', 0);
      await panel.expectShown(/5,000 lines/);
    });
  }

  it('cuts all of its pages when all is selected', async () => {
    await execute('cut');
    await panel.expectValue('');
    await eventually(async () => assert.ok((await workbench.clipboard()) === LINES));
    await panel.box().fill('a');
    await panel.expectShown(/1 line ·/);
  });
});
