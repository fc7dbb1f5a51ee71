// Lends out worker threads. Starting one takes a while, so one that is done waits a little for the next task.
import { startThread, type Thread } from './thread';

/** Another extension may make a thousand calls at once. */
const MOST_THREADS = 3;
const IDLE_MS = 10_000;

const idle = new Map<Thread, ReturnType<typeof setTimeout>>();
const waiting: (() => void)[] = [];
let lent = 0;

/** Undefined if the host cannot start a thread. */
export async function borrowThread(): Promise<Thread | undefined> {
  if (++lent > MOST_THREADS) await new Promise<void>((resolve) => waiting.push(resolve));
  for (const [thread, timer] of idle) {
    clearTimeout(timer);
    idle.delete(thread);
    return thread;
  }
  return startThread().catch(() => void makeRoom());
}

/** One that is not `isReady` for another task is stopped, whatever it is doing. */
export function returnThread(thread: Thread, isReady: boolean): void {
  const stop = (): void => {
    idle.delete(thread);
    thread.terminate();
  };
  thread.onmessage = thread.onerror = undefined;
  if (isReady) idle.set(thread, setTimeout(stop, IDLE_MS));
  else stop();
  makeRoom();
}

function makeRoom(): void {
  lent--;
  waiting.shift()?.();
}
