// For the commands that keep a value to write back later, and so have to read its file in the host.
import { type SourceText, STEP } from '../../core/source/sourceText';
import { type CountedSteps, finishInSlices } from '../../core/text/steps';
import { showStatus, showWarning } from '../messages';
import type { Subject } from '../place';
import { withLateProgress } from '../progress';
import { sourceOf } from '../targets';
import { locate, runAt } from './runAt';

const SLICE_MS = 25;

/** Reads the file up to the subject, with pauses. False if that was cancelled or overtaken, which the user is told. */
export async function readAhead(title: string, { document, ranges }: Subject): Promise<boolean> {
  const { version } = document;
  const end = ranges.reduce((last, { start }) => Math.max(last, document.offsetAt(start)), 0);
  const isRead = await withLateProgress(title, end, ({ isCancelled, onProgress }) =>
    finishInSlices(reading(sourceOf(document), end), { sliceMs: SLICE_MS, isCancelled, onPause: onProgress }),
  );
  if (!isRead) showStatus(`${title} was cancelled, and nothing was changed.`);
  return isRead === true && isUnchanged(title, document, version);
}

/** The text at the primary selection if it is above `limit`, found without the host's reading it. False as for `readAhead`. */
export async function overlongToken(
  title: string,
  { document, ranges }: Subject,
  limit: number,
): Promise<string | false | undefined> {
  const located = locate({ document, ranges: [ranges[0]] });
  if (located.length <= limit) return undefined;
  const { version } = document;
  const tokens = await runAt(title, located, 'shownTokens');
  return tokens && isUnchanged(title, document, version) ? tokens.find(({ text }) => text.length > limit)?.text : false;
}

function isUnchanged(title: string, document: Subject['document'], version: number): boolean {
  if (document.version !== version) showWarning(`${title}: The document changed meanwhile, so nothing was done.`);
  return document.version === version;
}

function* reading(source: SourceText, end: number): CountedSteps<true> {
  while (source.readOn(end)) yield STEP;
  return true;
}
