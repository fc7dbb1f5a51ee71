import * as vscode from 'vscode';
import { showWarning } from './messages';

/** Copies a text, and warns if the clipboard cuts it short, as that of Windows does at the first NUL. */
export async function copyText(text: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  const kept = text.indexOf('\0');
  if (kept < 0) return;
  // The clipboard is the window's, whose system a remote host cannot know. So the desktop is asked what it kept;
  // a browser would ask the user for permission first.
  const isDesktop = vscode.env.uiKind === vscode.UIKind.Desktop;
  if (isDesktop && (await vscode.env.clipboard.readText()).includes('\0')) return;
  const [part, whole] = [kept, text.length].map((count) => count.toLocaleString('en-US'));
  showWarning(
    `The text holds a NUL character. ${isDesktop ? 'The' : 'On Windows, the'} clipboard ends there, after ${part} of ${whole} characters.`,
  );
}

/** The clipboard's text. Tells the user if it has none. */
export async function readClipboard(): Promise<string | undefined> {
  const text = await vscode.env.clipboard.readText();
  return text === '' ? void showWarning('The clipboard is empty, or holds no text. Copy some first.') : text;
}
