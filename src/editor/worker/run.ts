import { Refusal } from '../../core/text/result';
import { finish, finishInSlices } from '../../core/text/steps';
import { type ArgumentsOf, type Call, type ResultOf, stepsOfCall, type TaskName } from '../../worker/tasks';
import { showStatus } from '../messages';
import { type Watcher, withLateProgress } from '../progress';
import { borrowThread, returnThread } from './pool';

/** The slowest task gets through this many characters in about the time that a thread takes to start. */
const SHORT_LENGTH = 8 * 1024;
const SLICE_MS = 25;

/**
 * Runs a task on `length` characters without holding the extension host. If it takes a while, it shows its progress
 * under `title`. Undefined if the user cancelled it, which they are told.
 */
export async function runWithProgress<Name extends TaskName>(
  title: string,
  length: number,
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name> | undefined> {
  const outcome = await withLateProgress(title, length, (watcher) => run({ name, args }, length, watcher));
  if (!outcome) showStatus(`${title} was cancelled, and nothing was changed.`);
  return outcome?.result as ResultOf<Name> | undefined;
}

/** The same for work that the user did not ask us for, such as another extension's. */
export async function runUnseen<Name extends TaskName>(
  length: number,
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name>> {
  return (await run({ name, args }, length))?.result as ResultOf<Name>;
}

type Outcome = { result: unknown } | undefined;

async function run(call: Call, length: number, watcher?: Watcher): Promise<Outcome> {
  if (length <= SHORT_LENGTH) return { result: finish(stepsOfCall(call)) };
  const outcome = await runInThread(call, watcher);
  if (outcome !== 'no thread') return outcome;
  const pace = { sliceMs: SLICE_MS, isCancelled: watcher?.isCancelled, onPause: watcher?.onProgress };
  const result = await finishInSlices(stepsOfCall(call), pace);
  return watcher?.isCancelled() ? undefined : { result };
}

async function runInThread(call: Call, watcher?: Watcher): Promise<Outcome | 'no thread'> {
  const thread = await borrowThread();
  if (!thread) return 'no thread';
  let [hasBegun, isReady] = [false, false];
  let poll: ReturnType<typeof setInterval> | undefined;
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      poll = watcher && setInterval(() => watcher.isCancelled() && resolve(undefined), SLICE_MS);
      thread.onerror = ({ message }) => reject(new Error(message));
      thread.onmessage = ({ data }) => {
        hasBegun = true;
        if ('done' in data) return watcher?.onProgress(data.done);
        isReady = true;
        if ('result' in data) resolve(watcher?.isCancelled() ? undefined : data);
        else reject(new Refusal(data.error.code, data.error.message, data.error));
      };
      thread.postMessage(call);
    });
  } catch (error) {
    // What killed a thread, such as a lack of memory, would kill the host too.
    if (hasBegun) throw error;
    return 'no thread';
  } finally {
    clearInterval(poll);
    returnThread(thread, isReady);
  }
}
