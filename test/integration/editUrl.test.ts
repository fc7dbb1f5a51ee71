import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { change, decodedTabs, editDecoded, editUrl } from './support/decoded';
import { open, roundTrip, run, select } from './support/editor';

const execute = vscode.commands.executeCommand;
const selectInActive = (...corners: [number, number, number, number][]) =>
  select(
    vscode.window.activeTextEditor,
    corners.map((each) => new vscode.Selection(...each)),
  );

describe('Edit URL', () => {
  it('opens one decoded parameter a line, and saves as one undo step', async () => {
    const { document: source } = await open('see https://e.com/▮s?q=red+hat&to=%2fa%2fb&x#top now');
    const lines = await editUrl();
    assert.equal(lines.getText(), 'https://e.com/s\n  ?q=red hat\n  &to=/a/b\n  &x\n  #top');
    assert.equal(lines.languageId, 'url-lens-url');
    await change(lines, 'red', 'blue & red');
    await change(lines, '&x', '&new=São Paulo');
    assert.ok(await lines.save());
    assert.equal(source.getText(), 'see https://e.com/s?q=blue+%26+red+hat&to=%2fa%2fb&new=S%C3%A3o+Paulo#top now');
    await vscode.window.showTextDocument(source, 1);
    await execute('undo');
    await roundTrip();
    assert.equal(source.getText(), 'see https://e.com/s?q=red+hat&to=%2fa%2fb&x#top now');
  });

  it("works with the editor's sort, delete-line and several cursors", async () => {
    const { document: source } = await open('https://e.com/▮?z=%7e&b=%2f&a=1+1&c');
    const lines = await editUrl();
    const expectAfter = async (command, argument, expected) => {
      await execute(command, argument);
      await roundTrip();
      assert.ok(await lines.save());
      assert.equal(source.getText(), expected);
    };
    await selectInActive([1, 0, 1, 0]);
    await expectAfter('editor.action.deleteLines', undefined, 'https://e.com/?b=%2f&a=1+1&c');
    await selectInActive([0, 0, 3, 4]);
    await expectAfter('editor.action.sortLinesAscending', undefined, 'https://e.com/?a=1+1&b=%2f&c');
    await selectInActive([0, 3, 0, 3], [1, 3, 1, 3]);
    await expectAfter('type', { text: 'x_' }, 'https://e.com/?x_a=1+1&x_b=%2f&c');
  });

  for (const [language, marked, expected] of [
    ['json', '{"u":"https:\\/\\/e.com\\/?p=▮2\\u0026q=a"}', '{"u":"https:\\/\\/e.com\\/?p=2\\u0026n=%22\\u0026q=a"}'],
    ['html', '<a href="https://e.com/?p=▮2&amp;q=a">', '<a href="https://e.com/?p=2&amp;n=%22&amp;q=a">'],
    ['shellscript', "curl -d 'p=▮2&q=a%20b' e.com", "curl -d 'p=2&n=%22&q=a%20b' e.com"],
    ['javascript', 'fetch(`${base}/s?p=▮2&q=${a + b}`)', 'fetch(`${base}/s?p=2&n=%22&q=${a + b}`)'],
    ['plaintext', '«p=2&q=»', 'p=2&n=%22&q='],
  ]) {
    it(`adds a line in ${marked}`, async () => {
      const { document: source } = await open(marked, language);
      const lines = await editUrl();
      await change(lines, 'p=2', 'p=2\n&n="');
      assert.ok(await lines.save());
      assert.equal(source.getText(), expected);
    });
  }

  it('moves interpolations with their lines', async () => {
    const { document: source } = await open('get(`https://e.com/?b=▮${second}&a=${first}&c=%24%7Bx%7D`)', 'javascript');
    const lines = await editUrl();
    await change(lines, '?b=${second}\n  &a=${first}', '&a=${first}\n  ?b=${second} x');
    assert.ok(await lines.save());
    assert.equal(source.getText(), 'get(`https://e.com/?a=${first}&b=${second}%20x&c=%24%7Bx%7D`)');
  });

  it('opens a value again, as a URL or decoded', async () => {
    const link = (next, state) =>
      `/a?next=${encodeURIComponent(`https://e.com/?${next}`)}&s=${encodeURIComponent(state)}&z=%7e`;
    const { document: source } = await open(`▮${link('q=a%20b&r=1', '{"n":"x y"}')}`);
    const outer = await editUrl();
    await selectInActive([1, 4, 1, 4]);
    const inner = await editUrl();
    assert.equal(inner.getText(), 'https://e.com/\n  ?q=a b\n  &r=1');
    await change(inner, 'a b', 'c&d');
    await vscode.window.showTextDocument(outer, 2);
    await selectInActive([2, 3, 2, 3]);
    const json = await editDecoded();
    assert.equal(json.languageId, 'json');
    await change(json, 'x y', 'z');
    assert.ok((await inner.save()) && (await json.save()) && (await outer.save()));
    assert.equal(source.getText(), link('q=c%26d&r=1', '{"n":"z"}'));
  });

  it('fails to save a line that cannot be read, and keeps the text', async () => {
    const { document: source } = await open('https://e.com/▮?a=1');
    const lines = await editUrl();
    await change(lines, 'a=1', 'a=2\nb=3');
    assert.equal(await lines.save(), false);
    assert.deepEqual([source.getText(), lines.isDirty], ['https://e.com/?a=1', true]);
    await change(lines, 'b=3', '&b=3');
    assert.ok(await lines.save());
    assert.equal(source.getText(), 'https://e.com/?a=2&b=3');
  });

  it('opens a URL once, and nothing for other text', async () => {
    await open('just ▮words');
    await run('editUrl');
    assert.equal(decodedTabs().length, 0);
    const { document } = await open('https://e.com/▮');
    await editUrl();
    await editUrl({ uri: document.uri.toString(), version: document.version, start: 2, end: 2 });
    assert.equal(decodedTabs().length, 1);
  });
});
