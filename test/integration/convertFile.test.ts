import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { run, withSetting, workspaceFile, writeFile } from './support/editor';

const { fs } = vscode.workspace;
const utf8 = (text) => new TextEncoder().encode(text);
const raw = (text) => Uint8Array.from(text, (character: string) => character.charCodeAt(0));
const utf16 = (text, little) =>
  Uint8Array.from(
    text.split('').flatMap((unit) => {
      const pair = [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff];
      return little ? pair.reverse() : pair;
    }),
  );
const assertBytes = async (uri, expected) => assert.deepEqual([...(await fs.readFile(uri))], [...expected]);
const textOf = async (uri) => new TextDecoder().decode(await fs.readFile(uri));

/** A file system in memory, whose `faults` name the calls that fail. */
function memoryFileSystem() {
  const files = new Map();
  const faults = {};
  const existing = ({ path }) => {
    if (!files.has(path)) throw vscode.FileSystemError.FileNotFound();
    return files.get(path);
  };
  const failIfTold = (call) => {
    if (faults[call]) throw faults[call];
  };
  const provider = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => ({ dispose() {} }),
    stat: (uri) =>
      uri.path === '/'
        ? { type: vscode.FileType.Directory, size: 0, ctime: 0, mtime: 0 }
        : { type: vscode.FileType.File, size: existing(uri).length, ctime: 0, mtime: 0 },
    readDirectory: () => [],
    createDirectory() {},
    readFile: existing,
    writeFile({ path }, content) {
      files.set(path, content.slice(0, faults.write ? 1 : undefined));
      failIfTold('write');
      faults.afterWrite?.();
    },
    delete: ({ path }) => void files.delete(path),
    rename(from, to) {
      if (faults.fromRenameOn) faults.rename = faults.write = faults.fromRenameOn;
      failIfTold('rename');
      files.set(to.path, existing(from));
      files.delete(from.path);
    },
  };
  return { files, faults, registration: vscode.workspace.registerFileSystemProvider('memory', provider) };
}

describe('Convert File', () => {
  let count = 0;
  let folder;
  const at = (name) => workspaceFile(`${folder}/${name}`);
  const names = async () => (await fs.readDirectory(workspaceFile(folder))).map(([name]) => name).sort();
  beforeEach(() => (folder = `convert-file-${++count}`));

  async function convert(content, argument = {}) {
    const source = await writeFile(`${folder}/in.txt`, content);
    return run('convertFile', { source, target: at('out.txt'), operation: 'encodeComponent', ...argument });
  }

  const forms = {
    'UTF-8': utf8,
    'UTF-8 with a mark': (text) => utf8(`\ufeff${text}`),
    'UTF-16 LE': (text) => utf16(`\ufeff${text}`, true),
    'UTF-16 BE': (text) => utf16(`\ufeff${text}`, false),
    'UTF-16 without a mark': (text) => utf16(text, true),
  };
  for (const [name, save] of Object.entries(forms)) {
    it(`keeps the form of ${name}, its line ends and its blank lines`, async () => {
      const result = await convert(save('a b\r\n\r\né🚀\n \rx&y'));
      assert.deepEqual(result, { ok: true, lines: 5, changed: 3, failed: 0, partial: 0, failures: [] });
      await assertBytes(at('out.txt'), save('a%20b\r\n\r\n%C3%A9%F0%9F%9A%80\n \rx%26y'));
      await assertBytes(at('in.txt'), save('a b\r\n\r\né🚀\n \rx&y'));
      assert.deepEqual(await names(), ['in.txt', 'out.txt']);
    });
  }

  it('converts a file of many chunks', async () => {
    const result = await convert('é b\r\n'.repeat(200_000));
    assert.equal(result.changed, 200_000);
    assert.ok((await textOf(at('out.txt'))) === '%C3%A9%20b\r\n'.repeat(200_000));
  });

  it('takes options, and the charset of the escapes from the settings', async () => {
    await convert('a?>', { operation: 'encodeBase64', options: { variant: 'url' } });
    assert.equal(await textOf(at('out.txt')), 'YT8-');
    await withSetting('urlLens.charset', 'windows-1251', () => convert('я', { overwrite: true }));
    assert.equal(await textOf(at('out.txt')), '%FF');
  });

  it('keeps failed lines and names them, without waiting on the message', async () => {
    const { failed, failures } = await convert('YQ==\n!!\nYQpi\nYg==\n', { operation: 'decodeBase64' });
    assert.deepEqual([failed, failures.map(({ line }) => line)], [2, [2, 3]]);
    assert.equal(await textOf(at('out.txt')), 'a\n!!\nYQpi\nb\n');
  });

  it('writes nothing for a code page that it has not been told', async () => {
    const { error } = await convert(raw('id\n\xcf\xf0\xe8\n'));
    assert.deepEqual(error, { code: 'wrong-charset', message: 'Line 2 is not valid UTF-8.' });
    assert.deepEqual(await names(), ['in.txt']);
  });

  it("reads a code page by files.encoding, or by the argument's encoding", async () => {
    await withSetting('files.encoding', 'windows1251', () => convert(raw('\xff\n')));
    assert.equal(await textOf(at('out.txt')), '%D1%8F\n');
    await convert(raw('\xff\n'), { encoding: 'latin1', overwrite: true });
    assert.equal(await textOf(at('out.txt')), '%C3%BF\n');
  });

  // Under test the editor shows no dialog, so the question gets no yes.
  it('replaces a file only with consent, its own source too', async () => {
    assert.equal((await convert('a b', { target: at('in.txt') })).error.code, 'cancelled');
    assert.equal(await textOf(at('in.txt')), 'a b');
    await convert('a b', { target: at('in.txt'), overwrite: true });
    assert.deepEqual([await textOf(at('in.txt')), await names()], ['a%20b', ['in.txt']]);
  });

  it('names the fault of an argument or a path, and writes nothing', async () => {
    const faults = [
      [{ operation: 'encode' }, /no operation "encode"/],
      [{ options: { colour: 1 } }, /no option "colour"/],
      [{ operation: 'encodeCustom', options: { encode: 'a', keep: 'b' } }, /not both/],
      [{ source: 'in.txt' }, /"source" must be a Uri/],
      [{ destination: at('x') }, /no field "destination"/],
      [{ encoding: 'klingon' }, /not a charset label/],
      [{ source: at('absent') }, /does not exist/],
      [{ source: workspaceFile(folder) }, /is a folder/],
      [{ target: workspaceFile(folder) }, /is a folder/],
      [{ target: at('absent/out.txt') }, /Its folder does not exist/],
    ];
    for (const [argument, cause] of faults) assert.match((await convert('a b', argument)).error.message, cause);
    assert.deepEqual(await names(), ['in.txt']);
  });

  it('does not convert an older state than the editor shows', async () => {
    const source = await writeFile(`${folder}/in.txt`, 'a b');
    const editor = await vscode.window.showTextDocument(source);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'new '));
    const { error } = await run('convertFile', { source, target: at('out.txt'), operation: 'encodeComponent' });
    assert.deepEqual([error.code, await names()], ['unsaved-file', ['in.txt']]);
  });

  describe('on a virtual file system', () => {
    const [source, target] = ['memory:/in', 'memory:/out'].map((uri) => vscode.Uri.parse(uri));
    const convertThere = (argument = {}) =>
      run('convertFile', { source, target, operation: 'encodeComponent', overwrite: true, ...argument });
    let memory;
    beforeEach(() => {
      memory = memoryFileSystem();
      memory.files.set('/in', utf8('a b')).set('/out', utf8('old'));
    });
    afterEach(() => memory.registration.dispose());

    it('converts within it, into it and out of it', async () => {
      await convertThere();
      assert.deepEqual([await textOf(target), [...memory.files.keys()]], ['a%20b', ['/in', '/out']]);
      await convert('c d', { target, overwrite: true });
      assert.equal(await textOf(target), 'c%20d');
      await convertThere({ target: at('out.txt') });
      assert.equal(await textOf(at('out.txt')), 'a%20b');
    });

    for (const call of ['write', 'rename']) {
      it(`leaves both files as they were when the ${call} fails`, async () => {
        memory.faults[call] = new Error('No space left');
        assert.match((await convertThere()).error.message, /No space left/);
        assert.deepEqual([await textOf(source), await textOf(target), memory.files.size], ['a b', 'old', 2]);
      });
    }

    it('notices a change of the target that keeps its size and time', async () => {
      memory.faults.afterWrite = () => memory.files.set('/out', utf8('new'));
      assert.match((await convertThere()).error.message, /Something else wrote to it/);
      assert.deepEqual([await textOf(target), memory.files.size], ['new', 2]);
    });

    it('names a copy of the old file if that cannot be put back', async () => {
      memory.faults.fromRenameOn = new Error('Connection lost');
      const [, name] = /Its old content is in (\S+)\.$/.exec((await convertThere()).error.message);
      assert.equal(await textOf(source.with({ path: `/${name}` })), 'old');
    });

    it('names its limit', async () => {
      memory.files.set('/in', new Uint8Array(50 * 1024 * 1024 + 1));
      assert.match((await convertThere()).error.message, /limit of 50 MiB/);
    });
  });
});
