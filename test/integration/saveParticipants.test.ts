import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { change, editDecoded } from './support/decoded';
import { open, roundTrip, until, withSetting } from './support/editor';

const TIDYING = {
  'files.trimTrailingWhitespace': true,
  'files.trimFinalNewlines': true,
  'files.insertFinalNewline': true,
};
const FORMATTING = { ...TIDYING, 'editor.formatOnSave': true };

function withSettings(settings, body) {
  return Object.entries(settings).reduce((inner, entry) => () => withSetting(...entry, inner), body)();
}

async function whileRegistered(registration, body) {
  try {
    await body();
  } finally {
    registration.dispose();
  }
}

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('saving a decoded document', () => {
  for (const [name, settings] of Object.entries({ tidying: TIDYING, formatting: FORMATTING })) {
    it(`keeps outer white space, save after save, with ${name} on`, () =>
      withSettings(settings, async () => {
        const { document: source } = await open('?q=red▮%20hat%20%0A%0A');
        const decoded = await editDecoded();
        for (const [from, to, expected] of [
          ['red', 'blue', '?q=blue%20hat%20%0A%0A'],
          ['hat', 'cap  \nand', '?q=blue%20cap%20%20%0Aand%20%0A%0A'],
          // The user's own trimming looks just like the editor's.
          ['cap  \nand ', 'cap\nand', '?q=blue%20cap%0Aand%0A%0A'],
          ['and\n\n', 'and', '?q=blue%20cap%0Aand'],
          ['and', 'and\n', '?q=blue%20cap%0Aand%0A'],
        ]) {
          await change(decoded, from, to);
          const typed = decoded.getText();
          assert.ok(await decoded.save());
          assert.equal(source.getText(), expected);
          await until(() => decoded.getText() === typed && !decoded.isDirty);
        }
      }));
  }

  it('keeps it when the user types straight after a save, and when a save fails', () =>
    withSettings(TIDYING, async () => {
      const { document: source } = await open('?q=red▮%20hat%20%0A%0A');
      const decoded = await editDecoded();
      await change(decoded, 'red', 'blue');
      assert.ok(await decoded.save());
      await vscode.commands.executeCommand('type', { text: 'x' });
      await until(() => /^(?=.*x).* \n\n$/.test(decoded.getText()));
      const typed = decoded.getText();
      await change(source, 'blue', 'green');
      assert.equal(await decoded.save(), false);
      assert.equal(decoded.getText(), typed);
      await change(source, 'green', 'blue');
      assert.ok(await decoded.save());
      assert.equal(source.getText(), `?q=${encodeURIComponent(typed)}`);
    }));

  it('keeps it when the editor saves by itself', () =>
    withSettings({ ...TIDYING, 'files.autoSaveDelay': 200, 'files.autoSave': 'afterDelay' }, async () => {
      const { document: source } = await open('?q=red▮%0Ahat%20%0A%0A');
      const decoded = await editDecoded();
      await change(decoded, 'red', 'blue');
      await until(() => source.getText().includes('blue') && !decoded.isDirty);
      assert.equal(source.getText(), '?q=blue%0Ahat%20%0A%0A');
    }));

  for (const [name, format] of Object.entries({
    'changes the text': (text) => text.replaceAll("'", '"').replaceAll('><', '>\n  <'),
    'finds nothing to do': (text) => text,
  })) {
    it(`keeps the value from a slow formatter that ${name}`, () => {
      let calls = 0;
      const formatter = vscode.languages.registerDocumentFormattingEditProvider('xml', {
        async provideDocumentFormattingEdits(document) {
          calls++;
          await pause(200);
          const all = new vscode.Range(0, 0, document.lineCount, 0);
          return [vscode.TextEdit.replace(all, format(document.getText()))];
        },
      });
      return whileRegistered(formatter, () =>
        withSettings(FORMATTING, async () => {
          const value = (word) => encodeURIComponent(`<x y='${word}'><z/> \n</x>`);
          const { document: source } = await open(`?q=▮${value('red')}`);
          const decoded = await editDecoded();
          await change(decoded, 'red', 'blue');
          await roundTrip();
          assert.ok(await decoded.save());
          assert.deepEqual([source.getText(), calls], [`?q=${value('blue')}`, 1]);
        }),
      );
    });
  }

  it("keeps the value from another extension's edits", async () => {
    const { document: source } = await open('?q=red▮%20hat');
    const decoded = await editDecoded();
    const stamp = [vscode.TextEdit.insert(new vscode.Position(0, 0), 'Copyright\n')];
    const listener = vscode.workspace.onWillSaveTextDocument((event) => event.waitUntil(Promise.resolve(stamp)));
    await whileRegistered(listener, async () => {
      await change(decoded, 'red', 'blue');
      assert.ok(await decoded.save());
      assert.equal(source.getText(), '?q=blue%20hat');
    });
  });

  it('keeps a key that is typed during the save', async () => {
    const { document: source } = await open('?q=red▮%20hat');
    const decoded = await editDecoded();
    const type = () => vscode.commands.executeCommand('type', { text: 'x' });
    const listener = vscode.workspace.onWillSaveTextDocument((event) => event.waitUntil(type()));
    await whileRegistered(listener, async () => {
      await change(decoded, 'hat', 'cap');
      assert.ok(await decoded.save());
      assert.equal(source.getText(), '?q=xred%20cap');
    });
  });
});
