// Convert File's own code for files on disk, each file in a process of its own so that its memory can be read.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareRows } from '../src/core/operations/rows';
import { detectEncoding } from '../src/core/files/encoding';
import { openDraft, openSource } from '../src/editor/files/diskStore';
import { transfer } from '../src/editor/files/transfer';

const MB = 1e6;
const LOG_BYTES = Number(process.env.URL_LENS_BENCH_MB ?? 1000) * MB;
const MEMORY_BUDGET = 150 * MB;
const HOLD_BUDGET_MS = 50;

const QUERIES = ['café crème', 'Привет, мир', '東京 タワー', 'https://example.com/a?b=c&d=e', 'plain'];

/** A thousand lines of an access log. One in fifty has a stray %. */
function logBlock(spell: (query: string) => string): string {
  return Array.from({ length: 1000 }, (_, index) => {
    const query = `q=${spell(QUERIES[index % QUERIES.length])}&page=${index}${index % 50 === 0 ? '&width=100%' : ''}`;
    return `192.0.2.${index % 256} - - [10/Oct/2025:13:55:36 +0000] "GET /search?${query} HTTP/1.1" 200 2326 "-" "Mozilla/5.0"\n`;
  }).join('');
}

async function measure(from: string, to: string): Promise<void> {
  const before = process.memoryUsage.rss();
  const start = performance.now();
  let [lastTick, longestHold] = [start, 0];
  const ticker = setInterval(() => {
    longestHold = Math.max(longestHold, performance.now() - lastTick);
    lastTick = performance.now();
  }, 1);
  const source = await openSource(from);
  const encoding = detectEncoding(await source.read(0), {});
  const watcher = { isCancelled: () => false, onProgress() {} };
  await transfer(source, await openDraft(to), prepareRows('decodeComponent', {}), encoding, watcher);
  clearInterval(ticker);
  const extra = process.resourceUsage().maxRSS * 1024 - before;
  console.log(JSON.stringify({ extra, longestHold, seconds: (performance.now() - start) / 1000 }));
}

function figuresFor(name: string, size: number, block: string, decodedBlock: string) {
  const folder = mkdtempSync(join(tmpdir(), 'url-lens-'));
  try {
    const [from, to] = [join(folder, 'from'), join(folder, 'to')];
    const blocks = Math.ceil(size / block.length);
    for (let left = blocks; left > 0; left--) appendFileSync(from, block);
    const output = execFileSync(process.execPath, ['--require', 'tsx/cjs', __filename, from, to], { encoding: 'utf8' });
    assert.equal(statSync(to).size, blocks * Buffer.byteLength(decodedBlock));
    const { extra, longestHold, seconds } = JSON.parse(output);
    const work = `Convert File, ${name} of ${size / MB} MB`;
    return [
      {
        work: `${work}: extra memory / 150 MB`,
        ratio: extra / MEMORY_BUDGET,
        target: '< 1',
        detail: `${Math.round(extra / MB)} MB, ${seconds.toFixed(1)} s`,
      },
      {
        work: `${work}: longest hold / 50 ms`,
        ratio: longestHold / HOLD_BUDGET_MS,
        target: '≤ 1',
        detail: `${Math.round(longestHold)} ms`,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export default async function convertFile() {
  const [log, decodedLog] = [logBlock(encodeURIComponent), logBlock(String)];
  return [
    ...figuresFor('a log', LOG_BYTES, log, decodedLog),
    ...figuresFor('one line', LOG_BYTES / 5, log.replaceAll('\n', ' '), decodedLog),
  ];
}

if (require.main === module) void measure(process.argv[2], process.argv[3]);
