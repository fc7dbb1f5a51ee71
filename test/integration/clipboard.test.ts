import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { open, roundTrip, run } from './support/editor';

describe('a command whose input is the clipboard', () => {
  const { clipboard } = vscode.env;
  const pasted = async (marked, language, copied, id, more = {}) => {
    const editor = await open(marked, language);
    await clipboard.writeText(copied);
    await run(id, { input: 'clipboard', output: 'replace', ...more });
    assert.equal(await clipboard.readText(), copied);
    return editor.document.getText();
  };

  it('needs no editor, takes options, and keeps the line break of a copied line', async () => {
    await clipboard.writeText('мир 1\n');
    await run('encodeForm', { input: 'clipboard', charset: 'windows-1251' });
    assert.equal(await clipboard.readText(), '%EC%E8%F0+1\n');
  });

  it('leaves the selection alone, and the clipboard too if it refuses', async () => {
    const editor = await open('«a b»');
    await clipboard.writeText('!!');
    await run('decodeBase64', { input: 'clipboard' });
    await run('encodeComponent', { input: 'terminal' });
    assert.deepEqual([editor.document.getText(), await clipboard.readText()], ['a b', '!!']);
  });

  it('opens its result beside', async () => {
    await clipboard.writeText('a=1');
    await run('queryToJson', { input: 'clipboard', output: 'beside' });
    const { document } = vscode.window.activeTextEditor;
    assert.deepEqual([document.languageId, JSON.parse(document.getText())], ['json', { a: '1' }]);
  });

  it('pastes at each cursor and over each selection, as one undo step', async () => {
    assert.equal(await pasted('?a=▮&b=«old»', 'plaintext', 'x y', 'encodeComponent'), '?a=x%20y&b=x%20y');
    await roundTrip();
    const { selections, document } = vscode.window.activeTextEditor;
    assert.deepEqual(
      selections.map(({ start, end }) => [start.character, end.character]),
      [
        [8, 8],
        [16, 16],
      ],
    );
    await vscode.commands.executeCommand('undo');
    assert.equal(document.getText(), '?a=&b=old');
  });

  it('pastes through the quoting at the cursor', async () => {
    const json = await pasted('{"a": "▮", "b": "x▮y"}', 'json', '%22%5C%0A%00\n', 'decodeComponent');
    assert.deepEqual(JSON.parse(json), { a: '"\\\n\0', b: 'x"\\\n\0y' });
    assert.equal(await pasted('curl "/?q=▮"', 'shellscript', '%24HOME', 'decodeComponent'), 'curl "/?q=\\$HOME"');
    assert.equal(await pasted('<a href="/▮">', 'html', '%22', 'decodeComponent'), '<a href="/&quot;">');
  });

  it('pastes as written when told to, and keeps escaped what a document cannot hold', async () => {
    assert.equal(await pasted('["▮"]', 'json', '%22%00', 'decodeComponent', { quoting: false }), '[""%00"]');
  });
});
