import * as vscode from 'vscode';

const LONGEST_STRETCH_MS = 25;
const QUIET_MS = 600;

/**
 * Runs work that yields how much of `total` each step did. It lets other extensions run in between and, once it has
 * taken a while, shows its progress. Undefined if the user cancelled it.
 */
export async function runPatiently<T>(
  title: string,
  total: number,
  work: Generator<number, T>,
): Promise<T | undefined> {
  let done = 0;
  const runWhile = async (goesOn: () => boolean): Promise<T | undefined> => {
    do {
      for (const pause = Date.now() + LONGEST_STRETCH_MS; Date.now() < pause;) {
        const step = work.next();
        if (step.done) return step.value;
        done += step.value;
      }
      await new Promise((resolve) => setTimeout(resolve));
    } while (goesOn());
    return undefined;
  };

  const quietUntil = Date.now() + QUIET_MS;
  const quickResult = await runWhile(() => Date.now() < quietUntil);
  if (quickResult !== undefined) return quickResult;
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (progress, cancellation) => {
    let shown = 0;
    return runWhile(() => {
      progress.report({ increment: (100 * (done - shown)) / total });
      shown = done;
      return !cancellation.isCancellationRequested;
    });
  });
}
