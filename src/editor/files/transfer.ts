import { joinBytes } from '../../core/files/bytes';
import type { FileEncoding } from '../../core/files/encoding';
import { FileConverter } from '../../core/files/fileConverter';
import type { Converter } from '../../core/operations/convert';
import type { Watcher } from '../progress';
import { cancellation } from './faults';
import { CHUNK_LENGTH, type Draft, type Source } from './store';

/** How long to work before the host's other extensions get their turn. */
const TURN_MS = 12;

/** Converts `source` into `draft` and commits it. After a fault or a cancel, which throw, the target is as it was. */
export async function transfer(
  source: Source,
  draft: Draft,
  converter: Converter,
  { charset, markLength }: FileEncoding,
  watcher: Watcher,
): Promise<FileConverter> {
  const lines = new FileConverter(converter, charset);
  let position = 0;
  let turnEnd = Date.now() + TURN_MS;

  const stopIfCancelled = (): void => {
    if (watcher.isCancelled()) throw cancellation();
  };
  const write = async (output: Iterable<Uint8Array>): Promise<void> => {
    const pieces: Uint8Array[] = [];
    let length = 0;
    for (const piece of output) {
      pieces.push(piece);
      length += piece.length;
      if (length >= 4 * CHUNK_LENGTH) {
        await draft.write(joinBytes(pieces.splice(0)));
        length = 0;
      }
      if (Date.now() < turnEnd) continue;
      watcher.onProgress(position);
      await new Promise((resolve) => setTimeout(resolve));
      stopIfCancelled();
      turnEnd = Date.now() + TURN_MS;
    }
    if (length > 0) await draft.write(joinBytes(pieces));
  };

  try {
    for (let chunk; (chunk = await source.read(position)).length > 0; position += chunk.length) {
      const start = position === 0 ? markLength : 0;
      if (start > 0) await write([chunk.subarray(0, start)]);
      await write(lines.push(chunk.subarray(start)));
    }
    await write(lines.end());
    stopIfCancelled();
    // Windows does not rename over an open file, and the source may be the target.
    await source.close();
    await draft.commit();
    return lines;
  } finally {
    await draft.discard();
  }
}
