import * as vscode from 'vscode';

/** A notification's buttons: each title, and what it does. */
export type Actions = Record<string, () => unknown>;

const STATUS_MS = 6000;

/** Keeps `$(name)` from turning into an icon in a lens title, a quick pick or the status bar. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\((?=[a-z0-9-]+(?:~[a-z]+)?\))/gi, '\\$(');
}

/** Keeps `[text](link)` from turning into a link in a notification or an input box's message. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}

export function showStatus(message: string): void {
  vscode.window.setStatusBarMessage(`URL Lens: ${withoutIcons(message)}`, STATUS_MS);
}

/** Shows a notification, and does not wait for it. */
export function showWarning(message: string, actions: Actions = {}): void {
  const buttons = Object.keys(actions).map(withoutLinks);
  void vscode.window
    .showWarningMessage(withoutLinks(message), ...buttons)
    .then((chosen) => chosen && Object.values(actions)[buttons.indexOf(chosen)]?.());
}
