import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { change, decodedTabs, editDecoded, saveAs } from './support/decoded';
import { open, roundTrip, run, select, until, withSetting, writeFile } from './support/editor';

const execute = vscode.commands.executeCommand;
const base64url = (text) => btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

async function inEditorOf(document, command) {
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  await execute(command);
  await roundTrip();
}

async function openFile(name, content, character) {
  const editor = await vscode.window.showTextDocument(await writeFile(name, content), { preview: false });
  await select(editor, [new vscode.Selection(0, character, 0, character)]);
  return editor.document;
}

describe('Edit Decoded', () => {
  it('opens a single layer beside, and saves it as one small undo step', async () => {
    const { document: source } = await open('see https://e.com/?q=red▮+hat&z=a%2bb now');
    const decoded = await editDecoded();
    assert.deepEqual([decoded.getText(), decoded.languageId], ['red hat', 'plaintext']);
    assert.equal(vscode.window.activeTextEditor.viewColumn, vscode.ViewColumn.Two);
    const replaced = [];
    const listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === source) replaced.push(...contentChanges.map(({ rangeLength }) => rangeLength));
    });
    assert.ok(await saveAs(decoded, 'blue hat & co'));
    listener.dispose();
    assert.equal(source.getText(), 'see https://e.com/?q=blue+hat+%26+co&z=a%2bb now');
    assert.ok(replaced.length > 0 && replaced.every((length) => length <= 3));
    await inEditorOf(source, 'undo');
    assert.equal(source.getText(), 'see https://e.com/?q=red+hat&z=a%2bb now');
    assert.ok(await saveAs(decoded, 'again'));
    assert.equal(source.getText(), 'see https://e.com/?q=again&z=a%2bb now');
  });

  it('offers nested layers innermost first, each in its language', async () => {
    const marked = 'https://e.com/?state=eyJ0byI6Ii9j▮YWbDqSJ9&z=%7e';
    const { document: source } = await open(marked);
    const inner = await editDecoded(0);
    assert.equal(inner.getText(), '/café');
    await vscode.window.showTextDocument(source, vscode.ViewColumn.One);
    const json = await editDecoded(1);
    assert.deepEqual([json.getText(), json.languageId], ['{"to":"/café"}', 'json']);
    assert.ok(await saveAs(json, '{\n  "to": "/tea"\n}\n'));
    assert.equal(source.getText(), 'https://e.com/?state=eyJ0byI6Ii90ZWEifQ&z=%7e');
    assert.equal(await saveAs(inner, '/late'), false);
  });

  for (const [marked, language, shown, shownLanguage, saved, expected] of [
    ['?q=«red+hat»&x', 'plaintext', 'red hat', 'plaintext', 'a b', '?q=a+b&x'],
    ['«a%20b\n»c', 'plaintext', 'a b', 'plaintext', 'é', '%C3%A9\nc'],
    ['▮https://e.com/?a=1&q=a%20b', 'plaintext', 'a b', 'plaintext', '&', 'https://e.com/?a=1&q=%26'],
    ['k = "SGVsbG8g▮d29ybGQ="', 'python', 'Hello world', 'plaintext', 'Hi', 'k = "SGk="'],
    ['url(data:image/svg+xml,%3Csvg▮/%3E)', 'css', '<svg/>', 'xml', '<g/>', 'url(data:image/svg+xml,%3Cg/%3E)'],
    ['/?q=a%0D%0A▮b', 'plaintext', 'a\r\nb', 'plaintext', 'a\nb\nc', '/?q=a%0D%0Ab%0D%0Ac'],
    ['/?q=%EF%BB%BF▮a%00', 'plaintext', '⟨Byte order mark⟩a⟨Null⟩', 'plaintext', 'b⟨Null⟩', '/?q=b%00'],
  ]) {
    it(`writes back into ${JSON.stringify(marked)}`, async () => {
      const { document: source } = await open(marked, language);
      const decoded = await editDecoded();
      assert.deepEqual([decoded.getText(), decoded.languageId], [shown, shownLanguage]);
      assert.ok(await saveAs(decoded, saved));
      assert.equal(source.getText(), expected);
    });
  }

  it("takes a place, and keeps the source's JSON escapes", async () => {
    const { document: source } = await open('{"u":"https:\\/\\/e.com\\/?p=2\\u0026q=red%20hat"}', 'json');
    const decoded = await editDecoded(0, { uri: source.uri.toString(), version: source.version, start: 40, end: 40 });
    assert.ok(await saveAs(decoded, '"x"'));
    assert.equal(source.getText(), '{"u":"https:\\/\\/e.com\\/?p=2\\u0026q=%22x%22"}');
  });

  it('follows the span through edits elsewhere, a change of language, and another decoded document', async () => {
    const editor = await open('top\nhttps://e.com/?a=1%202&b=3▮%204');
    const source = editor.document;
    const second = await editDecoded();
    await select(await vscode.window.showTextDocument(source, 1), [new vscode.Selection(1, 18, 1, 18)]);
    const first = await editDecoded();
    await change(source, 'top', '🚀\nmore\nlines');
    await vscode.languages.setTextDocumentLanguage(source, 'markdown');
    assert.ok(await saveAs(first, 'a longer one'));
    assert.ok(await saveAs(second, ''));
    await change(source, 'e.com', 'example.com');
    assert.ok(await saveAs(second, 'x y'));
    assert.ok(await saveAs(first, '1 2'));
    assert.equal(source.getText(), '🚀\nmore\nlines\nhttps://example.com/?a=1%202&b=x%20y');
  });

  it('saves into a source that another tab hides, and from a decoded document into another', async () => {
    const { document: source } = await open('/?u=%3Fq%3Da%25▮20b');
    const outer = await editDecoded(1);
    await select(vscode.window.activeTextEditor, [new vscode.Selection(0, 4, 0, 4)]);
    const inner = await editDecoded();
    await vscode.window.showTextDocument(await writeFile('cover.txt', ''), vscode.ViewColumn.One);
    assert.ok((await saveAs(inner, 'x&y')) && (await outer.save()));
    assert.equal(source.getText(), '/?u=%3Fq%3Dx%2526y');
    await inEditorOf(source, 'undo');
    assert.equal(source.getText(), '/?u=%3Fq%3Da%2520b');
  });

  it("follows the span through a change of the source's line ends", async () => {
    const editor = await open('a\nb\n/?q=a▮%20b\n');
    const decoded = await editDecoded();
    const shown = await vscode.window.showTextDocument(editor.document, 1);
    await shown.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    assert.ok(await saveAs(decoded, 'c d'));
    assert.equal(editor.document.getText(), 'a\r\nb\r\n/?q=c%20d\r\n');
  });

  it('fails to save while the span is changed, and keeps the text', async () => {
    const { document: source } = await open('/?q=red▮+hat');
    const decoded = await editDecoded();
    await change(source, 'red', 'green');
    assert.equal(await saveAs(decoded, 'mine'), false);
    assert.deepEqual([source.getText(), decoded.getText(), decoded.isDirty], ['/?q=green+hat', 'mine', true]);
    await change(source, 'green', 'red');
    assert.ok(await decoded.save());
    assert.equal(source.getText(), '/?q=mine');
  });

  it('fails to save while the source is closed, and keeps the text', async () => {
    const { uri } = await openFile('closed-source.txt', '/?q=red+hat', 6);
    const decoded = await editDecoded();
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all[0].tabs);
    assert.equal(await saveAs(decoded, 'mine'), false);
    assert.deepEqual([decoded.getText(), decoded.isDirty], ['mine', true]);
    const { document } = await vscode.window.showTextDocument(uri);
    assert.equal(document.getText(), '/?q=red+hat');
    assert.ok(await decoded.save());
    assert.equal(document.getText(), '/?q=mine');
  });

  it('fails to save into a read-only source', () =>
    withSetting('files.readonlyInclude', { '**/read-only.txt': true }, async () => {
      const source = await openFile('read-only.txt', '/?q=red+hat', 6);
      assert.equal(await saveAs(await editDecoded(), 'mine'), false);
      assert.equal(source.getText(), '/?q=red+hat');
    }));

  it("fails to save what the layer's charset lacks", () =>
    withSetting('urlLens.charset', 'windows-1251', async () => {
      const { document: source } = await open('/?q=%E4▮%E0');
      const decoded = await editDecoded();
      assert.equal(decoded.getText(), 'да');
      assert.equal(await saveAs(decoded, 'é'), false);
      assert.ok(await saveAs(decoded, 'нет'));
      assert.equal(source.getText(), '/?q=%ED%E5%F2');
    }));

  it('is not misled by the settings for source files', () =>
    withSetting('files.encoding', 'windows1252', () =>
      withSetting('files.insertFinalNewline', true, () =>
        withSetting('files.trimTrailingWhitespace', true, async () => {
          const { document: source } = await open('/?q=caf%c3%a9▮%20');
          const { version } = source;
          const decoded = await editDecoded();
          assert.equal(decoded.getText(), 'café ');
          await execute('workbench.action.files.save');
          await until(() => decoded.getText() === 'café ');
          assert.equal(source.version, version);
          assert.ok(await saveAs(decoded, '中'));
          assert.equal(source.getText(), '/?q=%e4%b8%ad');
        }),
      ),
    ));

  it('writes a typed line break as LF although new files get CRLF', () =>
    withSetting('files.eol', '\r\n', async () => {
      const { document: source } = await open('/?q=a▮%20b&r=c%0Ad');
      const decoded = await editDecoded();
      assert.equal(decoded.eol, vscode.EndOfLine.CRLF);
      assert.ok(await saveAs(decoded, 'a\nb'));
      assert.equal(source.getText(), '/?q=a%0Ab&r=c%0Ad');
    }));

  it("changes only a JWT's payload", async () => {
    const token = (payload) => `${base64url('{"alg":"HS256"}')}.${payload}.c2ln`;
    const { document: source } = await open(token(`▮${base64url('{"n": 1}')}`));
    assert.ok(await saveAs(await editDecoded(), '{"n":1,"admin":true}'));
    assert.equal(source.getText(), token(base64url('{"n": 1, "admin": true}')));
  });

  it('opens a layer once, names it without its text, and frees it with its tab', async () => {
    const { document: source } = await open('/?secret=a▮%20b');
    const { uri } = await editDecoded();
    await vscode.window.showTextDocument(source, 1);
    await editDecoded();
    assert.deepEqual([decodedTabs().length, uri.path], [1, '/query-value.txt']);
    await execute('workbench.action.moveEditorToPreviousGroup');
    await roundTrip();
    assert.equal((await vscode.workspace.fs.stat(uri)).size, 3);
    await vscode.window.tabGroups.close(decodedTabs());
    await until(() =>
      vscode.workspace.fs.stat(uri).then(
        () => false,
        ({ code }) => code === 'FileNotFound',
      ),
    );
  });

  it('opens nothing for plain text, bytes or a stale place', async () => {
    for (const marked of ['just ▮words', '▮', 'data:image/png;base64,iVBO▮Rw0KGgo=']) {
      await open(marked);
      await run('editDecoded');
    }
    const { document } = await open('a%20b');
    await run('editDecoded', { uri: document.uri.toString(), version: document.version + 1, start: 1, end: 1 });
    assert.equal(decodedTabs().length, 0);
  });
});
