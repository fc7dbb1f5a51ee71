import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Batch } from '../../../core/views/batch/batch';
import type { Converter } from '../../../core/operations/convert';
import { finishInSlices, runSlice } from '../../../core/text/steps';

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
    if (batch) runSlice(batch.work, SLICE_MS);
    return batch;
  }, [text, converter]);
  if (!current || current.done || current.converter !== shown.current?.converter) shown.current = current;

  useEffect(() => {
    if (!current) return undefined;
    const started = performance.now();
    let drawn = started;
    let isDropped = false;
    const onPause = (): void => {
      const now = performance.now();
      if (now - started > LINGER_MS) shown.current = current;
      if (now - drawn <= REDRAW_MS) return;
      drawn = now;
      redraw({});
    };
    const pace = { sliceMs: SLICE_MS, isCancelled: () => isDropped, onPause, pause: nextTask };
    if (!current.done) void finishInSlices(current.work, pace).then(() => isDropped || redraw({}));
    return () => void (isDropped = true);
  }, [current]);

  return { current, shown: shown.current };
}

/** Unlike a timer, a message is not held back by 4 ms. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
