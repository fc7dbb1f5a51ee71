import type { Converter } from '../../operations/convert';
import { lineSpans } from '../../text/lines';
import { textOf } from '../../text/span';
import { convertRow, type Row } from '../../operations/rows';

/** The rows of a text, converted a few at a time so that the caller can stay responsive. */
export class Batch {
  readonly rows: Row[] = [];
  /** Indexes into `rows`. */
  readonly failed: number[] = [];
  changed = 0;
  done = false;
  private readonly pending: Generator<Row>;

  /** Rows of `previous` whose line is unchanged are reused, if it has the same converter. */
  constructor(
    readonly text: string,
    readonly converter: Converter,
    previous?: Batch,
  ) {
    this.pending = rowsOf(text, converter, previous?.converter === converter ? previous.rows : []);
  }

  /** Converts rows until none is left or `shouldPause` says so. */
  advance(shouldPause: () => boolean = () => false): void {
    while (!this.done) {
      const next = this.pending.next();
      if (next.done) this.done = true;
      else this.add(next.value);
      if (shouldPause()) return;
    }
  }

  /** Where a row's line starts in the text. */
  startOf(index: number): number {
    let left = index;
    for (const { start } of lineSpans(this.text)) if (left-- === 0) return start;
    return this.text.length;
  }

  private add(row: Row): void {
    if (row.failure) this.failed.push(this.rows.length);
    if (row.output !== row.input) this.changed++;
    this.rows.push(row);
  }
}

function* rowsOf(text: string, converter: Converter, known: readonly Row[]): Generator<Row> {
  let index = 0;
  for (const span of lineSpans(text)) {
    // A line end closes its line; it does not open another.
    if (span.start === text.length) return;
    const input = textOf(text, span);
    // Typing adds or removes at most one line, which moves the rest by one.
    const same = [known[index], known[index - 1], known[index + 1]].find((row) => row?.input === input);
    yield same ?? convertRow(converter, input);
    index++;
  }
}
