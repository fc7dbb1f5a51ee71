import { convertRow, convertRowPiece } from '../batch/row';
import type { Charset } from '../codecs/charset';
import { LIMITS } from '../limits';
import type { Converter } from '../operations/convert';
import { type Note, noteForError } from '../result';
import { findLineEnd, joinBytes, unitLength } from './bytes';
import { decodeHead, displayName, HEAD_LENGTH } from './encoding';

export interface FileReport {
  lines: number;
  changed: number;
  failed: number;
  /** The first few failed lines, counted from 1. */
  failures: (Note & { line: number })[];
}

const NAMED_FAILURES = 5;

const TOO_LONG: Note = { code: 'too-large', message: 'The line is above the limit of 50 MiB for this operation.' };

/**
 * Converts a file's lines as their bytes arrive, holding only the line in hand. The result is in the same charset,
 * and what does not change is copied byte for byte.
 */
export class FileConverter {
  readonly report: FileReport = { lines: 0, changed: 0, failed: 0, failures: [] };
  private line = newLine();
  /** Bytes that the next ones may complete: half a code unit, or the CR of a CRLF. */
  private carried: Uint8Array = new Uint8Array();

  constructor(
    private readonly converter: Converter,
    private readonly charset: Charset,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  /** `chunk` is not copied, so the caller must not reuse it. */
  push(chunk: Uint8Array): void {
    this.read(this.carried.length > 0 ? joinBytes([this.carried, chunk]) : chunk, false);
    if (this.line.length >= this.line.spillAt) this.spill();
  }

  end(): void {
    this.read(this.carried, true);
    if (this.line.length > 0 || this.line.spilled) this.endLine();
  }

  private read(bytes: Uint8Array, isLast: boolean): void {
    const width = unitLength(this.charset);
    let usable = isLast ? bytes.length : bytes.length - (bytes.length % width);
    let start = 0;
    for (let end; (end = findLineEnd(bytes, start, this.charset)); start = end.end) {
      if (!isLast && end.start + width === usable) {
        usable = end.start;
        break;
      }
      this.hold(bytes.subarray(start, end.start));
      this.endLine();
      this.write(bytes.subarray(end.start, end.end));
    }
    this.hold(bytes.subarray(start, usable));
    this.carried = bytes.subarray(usable);
  }

  private hold(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.line.givenUp) return this.write(bytes);
    this.line.pieces.push(bytes);
    this.line.length += bytes.length;
  }

  private endLine(): void {
    const { line, report } = this;
    if (line.length > 0) this.write(this.converted(joinBytes(line.pieces)));
    report.lines++;
    if (line.changed) report.changed++;
    if (line.failure && ++report.failed <= NAMED_FAILURES) {
      report.failures.push({ ...line.failure, line: report.lines });
    }
    this.line = newLine();
  }

  /** Writes what it can of a very long line, so that memory does not grow with it. */
  private spill(): void {
    const { line, charset } = this;
    const bytes = joinBytes(line.pieces);
    const sliceable = this.converter.operation.sliceable && charset.family !== 'iso-2022-jp';
    const text = sliceable ? decodeHead(bytes, charset) : '';
    const cut = text ? this.lastCut(text) : 0;
    line.pieces = [];
    line.length = 0;
    if (text === undefined || (cut === 0 && bytes.length > LIMITS.conversionCharacters)) {
      line.failure ??= text === undefined ? this.invalidBytes() : TOO_LONG;
      line.givenUp = line.spilled = true;
    } else if (cut === 0) {
      line.spillAt = Math.min(bytes.length * 4, LIMITS.conversionCharacters + 1);
    } else {
      line.spilled = true;
      this.write(this.converted(bytes.subarray(0, cut)));
    }
    this.hold(bytes.subarray(cut));
  }

  /** The length in bytes of all slices but the last, which the bytes to come may continue. */
  private lastCut(text: string): number {
    const whole = text.slice(0, [...this.converter.slices(text)].at(-1)?.start);
    try {
      return this.charset.encode(whole).length;
    } catch {
      // A legacy charset reads a few characters that it cannot write.
      return 0;
    }
  }

  private converted(bytes: Uint8Array): Uint8Array {
    const { line, charset } = this;
    const text = charset.decode(bytes);
    if (text === undefined) return this.kept(bytes, this.invalidBytes());
    const { output, failure } = (line.spilled ? convertRowPiece : convertRow)(this.converter, text);
    if (output === text) return this.kept(bytes, failure);

    let encoded: Uint8Array;
    try {
      encoded = charset.encode(output);
    } catch (error) {
      return this.kept(bytes, this.unwritable(noteForError(error).message));
    }
    if (!charset.family.startsWith('utf') && charset.decode(encoded) !== output) {
      return this.kept(bytes, this.unwritable(`${charset.name} would write one of its characters as another.`));
    }
    line.changed = true;
    line.failure ??= failure;
    return encoded;
  }

  private kept(bytes: Uint8Array, failure: Note | undefined): Uint8Array {
    this.line.failure ??= failure;
    return bytes;
  }

  private invalidBytes(): Note {
    return { code: 'wrong-charset', message: `It is not valid ${displayName(this.charset)}.` };
  }

  private unwritable(cause: string): Note {
    return { code: 'wrong-charset', message: `The result does not fit the file's charset: ${cause}` };
  }
}

interface Line {
  pieces: Uint8Array[];
  length: number;
  spillAt: number;
  /** Its start has been written. */
  spilled: boolean;
  /** The rest of it is copied as it comes. */
  givenUp: boolean;
  changed: boolean;
  failure?: Note;
}

function newLine(): Line {
  return { pieces: [], length: 0, spillAt: HEAD_LENGTH, spilled: false, givenUp: false, changed: false };
}
