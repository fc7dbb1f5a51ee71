import { noteForError, Refusal } from '../../core/text/result';
import { finish } from '../../core/text/steps';
import { type Outcome, Pool } from '../../worker/pool';
import { type ArgumentsOf, type Call, type ResultOf, stepsOfCall, type TaskName } from '../../worker/tasks';
import { showStatus, showWarning } from '../messages';
import { type Watcher, withLateProgress } from '../progress';
import { startThread } from './startThread';

/** The slowest task gets through this many characters in about the time that a thread takes to start. */
const SHORT_LENGTH = 8 * 1024;

const pool = new Pool(startThread);

/**
 * Runs a task on `length` characters without holding the extension host. If it takes a while, it shows its progress
 * under `title`. Undefined if it was cancelled or refused, which the user is told.
 */
export async function runWithProgress<Name extends TaskName>(
  title: string,
  length: number,
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name> | undefined> {
  try {
    return await runOrRefuse(title, length, name, ...args);
  } catch (error) {
    const { code, message } = noteForError(error);
    return void (code === 'cancelled' ? showStatus(message) : showWarning(`${title}: ${message}`));
  }
}

/** The same for a caller that tells the user itself. It throws a `Refusal`, also at a cancel. */
export async function runOrRefuse<Name extends TaskName>(
  title: string,
  length: number,
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name>> {
  const outcome = await withLateProgress(title, length, (watcher) => run({ name, args }, length, watcher));
  if (!outcome) throw new Refusal('cancelled', `${title} was cancelled, and nothing was changed.`);
  return outcome.result as ResultOf<Name>;
}

/** The same for work that has no progress of its own to show, such as another extension's. */
export async function runUnseen<Name extends TaskName>(
  length: number,
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name>> {
  return (await run({ name, args }, length))?.result as ResultOf<Name>;
}

async function run(call: Call, length: number, watcher?: Watcher): Promise<Outcome> {
  if (length <= SHORT_LENGTH) return { result: finish(stepsOfCall(call)) };
  return pool.run(call, { isCancelled: watcher?.isCancelled, onPause: watcher?.onProgress });
}
