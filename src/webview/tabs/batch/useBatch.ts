import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Batch } from '../../../core/views/batch/batch';
import type { Converter } from '../../../core/operations/convert';

const SLICE_MS = 8;
const REDRAW_MS = 100;
/** After an edit the old rows stay up this long, so that the list does not collapse and lose its place. */
const LINGER_MS = 600;

/** Converts in slices between the browser's other work, and drops the work when the text or the converter changes. */
export function useBatch(text: string, converter: Converter | undefined): { current?: Batch; shown?: Batch } {
  const shown = useRef<Batch | undefined>(undefined);
  const [, redraw] = useState({});
  const current = useMemo(() => {
    const batch = converter && new Batch(text, converter, shown.current);
    if (batch) advanceOneSlice(batch);
    return batch;
  }, [text, converter]);
  if (!current || current.done || current.converter !== shown.current?.converter) shown.current = current;

  useEffect(() => {
    if (!current || current.done) return undefined;
    const started = performance.now();
    let drawn = started;
    // Unlike a timer, a message is not held back by 4 ms.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      advanceOneSlice(current);
      const now = performance.now();
      if (now - started > LINGER_MS) shown.current = current;
      if (current.done || now - drawn > REDRAW_MS) {
        drawn = now;
        redraw({});
      }
      if (!current.done) port2.postMessage(null);
    };
    port2.postMessage(null);
    return () => {
      port1.onmessage = null;
      port1.close();
    };
  }, [current]);

  return { current, shown: shown.current };
}

function advanceOneSlice(batch: Batch): void {
  const deadline = performance.now() + SLICE_MS;
  // Reading the clock costs more than reusing a row.
  batch.advance(() => batch.rows.length % 16 === 0 && performance.now() > deadline);
}
