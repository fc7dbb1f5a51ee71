import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareRows } from '../../src/core/operations/rows';
import { detectEncoding } from '../../src/core/files/encoding';
import { openDraft, openSource } from '../../src/editor/files/diskStore';
import { noteForFault } from '../../src/editor/files/faults';
import { transfer } from '../../src/editor/files/transfer';

const LOG = 'a b\n'.repeat(100_000);
const onPosix = process.platform === 'win32' ? it.skip : it;

describe('converting a file on disk', function () {
  this.timeout(60_000);
  let folder;
  const at = (name) => join(folder, name);
  const read = (name) => fs.readFileSync(at(name), 'utf8');
  const modeOf = (name) => fs.statSync(at(name)).mode & 0o777;

  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'url-lens-'));
    fs.writeFileSync(at('in'), 'a b\n');
    fs.writeFileSync(at('out'), 'old');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  async function convert(from, to, { watcher = {}, wrap = (draft) => draft } = {}) {
    const source = await openSource(at(from));
    try {
      const encoding = detectEncoding(await source.read(0), {});
      const draft = wrap(await openDraft(at(to), source.mode));
      const quiet = { isCancelled: () => false, onProgress() {} };
      await transfer(source, draft, prepareRows('encodeComponent', {}), encoding, { ...quiet, ...watcher });
    } finally {
      await source.close();
    }
  }

  async function assertRefused(work, cause) {
    const names = fs.readdirSync(folder);
    await assert.rejects(work, (error) => (assert.match(noteForFault(error).message, cause), true));
    assert.deepEqual(fs.readdirSync(folder), names);
    assert.equal(read('out'), 'old');
  }

  it('streams a file of many chunks, keeps its mark and leaves nothing else behind', async () => {
    fs.writeFileSync(at('in'), `\ufeff${LOG}`);
    await convert('in', 'out');
    assert.ok(read('out') === `\ufeff${LOG.replaceAll(' ', '%20')}`);
    assert.deepEqual(fs.readdirSync(folder), ['in', 'out']);
  });

  it('converts in place, an empty file too', async () => {
    await convert('in', 'in');
    assert.equal(read('in'), 'a%20b\n');
    fs.writeFileSync(at('in'), '');
    await convert('in', 'out');
    assert.equal(read('out'), '');
  });

  it('stops early at a cancel, and leaves the target', async () => {
    fs.writeFileSync(at('in'), LOG.repeat(10));
    let reports = 0;
    const watcher = { onProgress: () => reports++, isCancelled: () => reports >= 3 };
    await assertRefused(() => convert('in', 'out', { watcher }), /cancelled/);
    assert.equal(reports, 3);
  });

  it('leaves the target when the disk fills up', async () => {
    fs.writeFileSync(at('in'), LOG);
    let writes = 0;
    const full = Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    const wrap = (draft) => ({
      ...draft,
      write: (bytes) => (++writes > 2 ? Promise.reject(full) : draft.write(bytes)),
    });
    await assertRefused(() => convert('in', 'out', { wrap }), /The disk is full/);
  });

  it('does not replace a target that was written to meanwhile', async () => {
    const wrap = (draft) => (fs.appendFileSync(at('in'), 'late\n'), draft);
    await assertRefused(() => convert('in', 'in', { wrap }), /Something else wrote to it/);
    assert.equal(read('in'), 'a b\nlate\n');
  });

  it('names a missing file, a missing folder and a folder in place of a file', async () => {
    fs.mkdirSync(at('folder'));
    await assertRefused(() => convert('absent', 'out'), /does not exist/);
    await assertRefused(() => convert('folder', 'out'), /is a folder/);
    await assertRefused(() => convert('in', 'folder'), /is a folder/);
    await assertRefused(() => convert('in', 'absent/out'), /Its folder does not exist/);
  });

  onPosix('writes to a name of the greatest length', async () => {
    await convert('in', 'n'.repeat(255));
    assert.equal(read('n'.repeat(255)), 'a%20b\n');
  });

  onPosix('writes through a link, even to a file that is yet to be', async () => {
    for (const name of ['out', 'new']) {
      fs.symlinkSync(name, at(`to-${name}`));
      await convert('in', `to-${name}`);
      assert.deepEqual([fs.readlinkSync(at(`to-${name}`)), read(name)], [name, 'a%20b\n']);
    }
  });

  onPosix('refuses a loop of links and a pipe', async () => {
    fs.symlinkSync('loop', at('loop'));
    execFileSync('mkfifo', [at('pipe')]);
    await assertRefused(() => convert('in', 'loop'), /form a loop/);
    await assertRefused(() => convert('pipe', 'out'), /not a file/);
    await assertRefused(() => convert('in', 'pipe'), /not a file/);
  });

  onPosix("keeps the target's mode, and the result of a private file private", async () => {
    fs.chmodSync(at('in'), 0o400);
    fs.chmodSync(at('out'), 0o775);
    await convert('in', 'out');
    await convert('in', 'new');
    assert.deepEqual([modeOf('out'), modeOf('new')], [0o775, 0o600]);
  });

  if (process.getuid?.() === 0) {
    it("keeps the target's owner", async () => {
      fs.chownSync(at('out'), 1234, 4321);
      await convert('in', 'out');
      const { uid, gid } = fs.statSync(at('out'));
      assert.deepEqual([uid, gid], [1234, 4321]);
    });
  }

  it('refuses a read-only target', async () => {
    fs.chmodSync(at('out'), 0o444);
    await assertRefused(() => convert('in', 'out'), /read-only/);
  });
});
