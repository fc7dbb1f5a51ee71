import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { change, editDecoded, editUrl } from './support/decoded';
import { api, closeEverything, open, run, select, workspaceFile, writeFile } from './support/editor';

/** How often a timer ran during the work. It cannot run at all while the host is held. */
async function turnsDuring(work) {
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  try {
    return { result: await work(), turns };
  } finally {
    clearInterval(timer);
  }
}

describe('long work', () => {
  afterEach(closeEverything);

  const pairs = Array.from({ length: 50_000 }, (_, index) => [`p${index}`, `é ${index}`]);
  const url = `https://example.com/?${new URLSearchParams(pairs)}`;

  it('leaves the host free during a conversion that has no pauses of its own', async () => {
    await api().convert('queryToJson', '?a=b');
    const { result, turns } = await turnsDuring(() => api().convert('queryToJson', url));
    assert.deepEqual(JSON.parse(result.text), Object.fromEntries(pairs));
    assert.ok(turns > 10, `${turns} turns`);
  });

  it('has the libraries at hand', async () => {
    const result = await api().convert('decodeComponent', '%C1'.repeat(20_000), { charset: 'koi8-r' });
    assert.equal(result.text, 'а'.repeat(20_000));
    assert.equal((await api().convert('resolve', url.replace('example', 'bücher'))).text.slice(8, 21), 'xn--bcher-kva');
  });

  it('gives each of many calls at once its own result', async () => {
    const texts = Array.from({ length: 20 }, (_, index) => `${index} é`.repeat(20_000));
    const results = await Promise.all(texts.map((text) => api().convert('encodeComponent', text)));
    assert.deepEqual(
      results.map(({ text }) => text),
      texts.map(encodeURIComponent),
    );
  });

  it('names the fault in an option that cannot pass to another thread', async () => {
    const { error } = await api().convert('encodeComponent', url, { charset: () => 'utf-8' });
    assert.equal(error.code, 'invalid-option');
  });

  it('opens and replaces the layers of a long text', async () => {
    const long = 'a b'.repeat(20_000);
    const text = encodeURIComponent(long);
    assert.equal((await api().layers(text)).children[0].text, long);
    assert.equal((await api().replaceLayer(text, [0], `${long} é`)).text, `${text}%20%C3%A9`);
  });

  it('writes more scattered changes than the host is given edits', async () => {
    const text = Array.from({ length: 60_000 }, (_, index) => (index % 3 ? `line ${index}` : `%C3%A9${index}`)).join(
      '\n',
    );
    const editor = await open(text);
    await select(editor, [new vscode.Selection(new vscode.Position(0, 0), editor.document.positionAt(text.length))]);
    await run('decodeComponent');
    assert.ok(editor.document.getText() === decodeURIComponent(text));
  });

  it("converts a file's long line", async () => {
    const [source, target] = [
      await writeFile('long-line.txt', `?a=1\n?${new URLSearchParams(pairs.slice(0, 20_000))}\n`),
      workspaceFile('long-line.jsonl'),
    ];
    await run('convertFile', { source, target, operation: 'queryToJson' });
    const lines = new TextDecoder()
      .decode(await vscode.workspace.fs.readFile(target))
      .trim()
      .split('\n');
    assert.deepEqual(
      lines.map((line) => JSON.parse(line)),
      [{ a: '1' }, Object.fromEntries(pairs.slice(0, 20_000))],
    );
  });

  it('changes nothing at a cancel, and converts again afterwards', async () => {
    const text = 'e.com/a b/c d/e f/g h\n'.repeat(250_000);
    const editor = await open(text);
    await select(editor, [new vscode.Selection(new vscode.Position(0, 0), editor.document.positionAt(text.length))]);
    const { version } = editor.document;
    const timer = setInterval(() => vscode.commands.executeCommand('notification.acceptPrimaryAction'), 100);
    await run('repair').then(() => clearInterval(timer));
    assert.equal(editor.document.version, version);
    await select(editor, [new vscode.Selection(0, 0, 0, 9)]);
    await run('encodeUri');
    assert.equal(editor.document.lineAt(0).text, 'e.com/a%20b/c d/e f/g h');
  });

  it('reads and writes through the quoting of a long file', async () => {
    const filler = JSON.stringify(Object.fromEntries(pairs.slice(0, 10_000)));
    const editor = await open(`{"body": ${JSON.stringify(`[${filler}, "https://e.com/?q=%22▮a%22"]`)}}`, 'json');
    await run('decodeComponent');
    assert.equal(JSON.parse(JSON.parse(editor.document.getText()).body)[1], 'https://e.com/?q="a"');
  });

  it('checks, copies and replaces at a cursor in a long file', async () => {
    const link = 'https://e.com/?u=javascript%3A▮alert(1)';
    const editor = await open(`${'let a = "b";\n'.repeat(10_000)}fetch("${link}");`, 'javascript');
    assert.deepEqual(
      (await run('checkSafety')).map(({ code }) => code),
      ['script-scheme'],
    );
    await run('copyDecoded');
    assert.equal(await vscode.env.clipboard.readText(), 'javascript:alert(1)');
    await run('replaceDecoded');
    assert.equal(editor.document.lineAt(10_000).text, 'fetch("https://e.com/?u=javascript:alert(1)");');
  });

  it('leaves the host free while a long URL is edited line by line', async () => {
    const { document: source } = await open(JSON.stringify({ url }).replace('example', 'exam▮ple'), 'json');
    const lines = await editUrl();
    await change(lines, '&p7=é 7', '&p7="7"');
    const { result, turns } = await turnsDuring(() => lines.save());
    assert.ok(result && turns > 10, `${turns} turns`);
    assert.ok(JSON.parse(source.getText()).url === url.replace('p7=%C3%A9+7', 'p7=%227%22'));
  });

  it('saves a decoded value into a long script that changes meanwhile', async () => {
    const filler = 'echo "a b"\n'.repeat(20_000);
    const { document: source } = await open(`${filler}curl 'https://e.com/?q=red%20▮hat'\n`, 'shellscript');
    const decoded = await editDecoded();
    await change(decoded, 'red', 'blue');
    const saved = decoded.save();
    for (let count = 0; count < 3; count++) await change(source, '', '#\n');
    assert.ok(await saved);
    assert.ok(source.getText() === `#\n#\n#\n${filler}curl 'https://e.com/?q=blue%20hat'\n`);
  });
});
