import type * as vscode from 'vscode';
import { valueAt } from '../../core/source/targets';
import type { Span } from '../../core/text/span';
import type { Spot } from '../../worker/spot';
import type { ArgumentsOf, ResultOf, TaskName } from '../../worker/tasks';
import { rangeOf, spanOf } from '../documents';
import { showWarning } from '../messages';
import type { Subject } from '../place';
import { setting } from '../settings';
import { selectedRange, sourceOf } from '../targets';
import { runWithProgress } from './run';

/** A file of this length is read in a few milliseconds, whatever it holds. */
const SHORT_FILE = 32 * 1024;

/** A subject as a task takes it. */
export interface Located {
  spot: Spot;
  /** How many characters a task may have to go through. */
  length: number;
  /** The subject's range for each of the spot's selections. */
  ranges: vscode.Range[];
}

export function spotOf(document: vscode.TextDocument, selections: Span[]): Spot {
  const { languageId, uri } = document;
  return {
    text: sourceOf(document).text,
    languageId,
    path: uri.path,
    charset: setting('charset', document),
    selections,
  };
}

export function locate({ document, ranges }: Subject): Located {
  const selected = ranges.flatMap((range) => {
    const trimmed = selectedRange(document, range);
    return trimmed ? [{ range, span: spanOf(document, trimmed) }] : [];
  });
  const spot = spotOf(
    document,
    selected.map(({ span }) => span),
  );
  const { text, selections } = spot;
  const lengthAt = (span: Span): number => valueAt(sourceOf(document), span, 'token')?.text.length ?? 0;
  const length = text.length > SHORT_FILE ? text.length : selections.reduce((sum, span) => sum + lengthAt(span), 0);
  return { spot, length, ranges: selected.map(({ range }) => range) };
}

/** For a span that is meant exactly as it is. */
export function locateSpan(document: vscode.TextDocument, span: Span): Located {
  const spot = spotOf(document, [span]);
  const length = spot.text.length > SHORT_FILE ? spot.text.length : span.end - span.start;
  return { spot, length, ranges: [rangeOf(document, span)] };
}

/** Whether a document still holds what a task has read. If not, the user is told. */
export function isUnchanged(title: string, document: vscode.TextDocument, { spot }: Located): boolean {
  const isSame = sourceOf(document).text === spot.text;
  if (!isSame) showWarning(`${title}: The document changed meanwhile, so nothing was done.`);
  return isSame;
}

type AfterSpot<Name extends TaskName> = ArgumentsOf<Name> extends [Spot, ...infer Rest] ? Rest : never;

/** `runWithProgress` for a task that reads a subject. */
export function runAt<Name extends TaskName>(
  title: string,
  { spot, length }: Located,
  name: Name,
  ...rest: AfterSpot<Name>
): Promise<ResultOf<Name> | undefined> {
  return runWithProgress(title, length, name, ...([spot, ...rest] as unknown[] as ArgumentsOf<Name>));
}
