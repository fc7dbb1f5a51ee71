import * as vscode from 'vscode';
import { withoutLinks } from './messages';

const QUIET_MS = 600;

export interface Watcher {
  isCancelled: () => boolean;
  /** Called now and then with how much is done so far. */
  onProgress: (done: number) => void;
}

/** Shows the work's progress and a Cancel button, but only once it has taken a while. */
export async function withLateProgress<T>(
  title: string,
  total: number,
  work: (watcher: Watcher) => Promise<T>,
): Promise<T> {
  let bar: vscode.Progress<{ increment: number; message: string }> | undefined;
  let cancellation: vscode.CancellationToken | undefined;
  let shown = 0;
  const outcome = work({
    isCancelled: () => cancellation?.isCancellationRequested === true,
    onProgress(done) {
      const percent = Math.min(100, Math.floor((100 * done) / total));
      if (!bar || !(percent > shown)) return;
      bar.report({ increment: percent - shown, message: `${percent}%` });
      shown = percent;
    },
  });
  const options = { title: withoutLinks(title), location: vscode.ProgressLocation.Notification, cancellable: true };
  const timer = setTimeout(() => {
    void vscode.window.withProgress(options, (progress, token) => {
      [bar, cancellation] = [progress, token];
      return Promise.allSettled([outcome]);
    });
  }, QUIET_MS);
  return outcome.finally(() => clearTimeout(timer));
}
