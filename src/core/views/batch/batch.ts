import type { Converter } from '../../operations/convert';
import { lineSpans } from '../../text/lines';
import { textOf } from '../../text/span';
import type { Steps } from '../../text/steps';
import { convertRow, type Row } from '../../operations/rows';

/** A pause costs more than reusing a row. */
const ROWS_A_STEP = 16;

/** The rows of a text, converted a few at a time so that the caller can stay responsive. */
export class Batch {
  readonly rows: Row[] = [];
  /** Indexes into `rows`. */
  readonly failed: number[] = [];
  changed = 0;
  done = false;
  /** The conversion, which adds the rows as it is run. */
  readonly work: Steps<void>;

  /** Rows of `previous` whose line is unchanged are reused, if it has the same converter. */
  constructor(
    readonly text: string,
    readonly converter: Converter,
    previous?: Batch,
  ) {
    this.work = this.addAll(rowsOf(text, converter, previous?.converter === converter ? previous.rows : []));
  }

  /** Where a row's line starts in the text. */
  startOf(index: number): number {
    let left = index;
    for (const { start } of lineSpans(this.text)) if (left-- === 0) return start;
    return this.text.length;
  }

  private *addAll(rows: Iterable<Row>): Steps<void> {
    for (const row of rows) {
      if (row.failure) this.failed.push(this.rows.length);
      if (row.output !== row.input) this.changed++;
      if (this.rows.push(row) % ROWS_A_STEP === 0) yield;
    }
    this.done = true;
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
