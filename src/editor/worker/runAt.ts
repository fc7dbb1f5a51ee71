import type { Spot } from '../../worker/spot';
import type { ArgumentsOf, ResultOf, TaskName } from '../../worker/tasks';
import { spanOf } from '../documents';
import type { Subject } from '../place';
import { setting } from '../settings';
import { selectedRange, sourceOf, targetOf } from '../targets';
import { runWithProgress } from './run';

/** A file of this length is read in a few milliseconds, whatever it holds. */
const SHORT_FILE = 32 * 1024;

/** A subject as a task takes it. */
export interface Located {
  spot: Spot;
  /** How many characters a task may have to go through. */
  length: number;
}

export function locate({ document, ranges }: Subject): Located {
  const { text } = sourceOf(document);
  const { languageId, uri } = document;
  const selections = ranges
    .flatMap((range) => selectedRange(document, range) ?? [])
    .map((range) => spanOf(document, range));
  const spot = { text, languageId, path: uri.path, charset: setting('charset', document), selections };
  if (text.length > SHORT_FILE) return { spot, length: text.length };
  return {
    spot,
    length: ranges.reduce((sum, range) => sum + (targetOf(document, range, 'token')?.text.length ?? 0), 0),
  };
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
