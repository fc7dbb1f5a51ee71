import * as vscode from 'vscode';
import { terminalLinks } from '../../core/views/terminalLinks';
import { showWarning } from '../../editor/messages';
import { setting } from '../../editor/settings';
import { worthInspecting } from './clipboard';

export interface EncodedLink extends vscode.TerminalLink {
  text: string;
}

export async function provideLinks({ line, terminal }: vscode.TerminalLinkContext): Promise<EncodedLink[]> {
  const links = terminalLinks(line, setting('charset')).map(async ({ start, end, tooltip, path, afterPath }) => {
    const startIndex = (await exists(path, terminal)) ? afterPath : start;
    if (startIndex === undefined) return [];
    return { startIndex, length: end - startIndex, tooltip, text: line.slice(start, end) };
  });
  return (await Promise.all(links)).flat();
}

/** Whether the terminal could take this for a file or a folder. */
async function exists(path: string, { shellIntegration }: vscode.Terminal): Promise<boolean> {
  if (/^\/?$/.test(path)) return false;
  // Only the terminal knows where its home is.
  if (path.startsWith('~/')) return true;
  const folders = [shellIntegration?.cwd, ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri)];
  const candidates = path.startsWith('/')
    ? [vscode.Uri.file(path)]
    : folders.flatMap((folder) => (folder ? vscode.Uri.joinPath(folder, path) : []));
  const found = await Promise.allSettled(candidates.map((uri) => vscode.workspace.fs.stat(uri)));
  return found.some(({ status }) => status === 'fulfilled');
}

/** The editor gives a terminal's selection only to the clipboard, so that is borrowed. */
export async function selectedText(): Promise<string | undefined> {
  if (!vscode.window.activeTerminal) return void showWarning('Open a terminal and select some text in it first.');
  const { clipboard } = vscode.env;
  const kept = await clipboard.readText();
  let text: string;
  try {
    // With nothing selected, nothing is copied.
    await clipboard.writeText('');
    await vscode.commands.executeCommand('workbench.action.terminal.copySelection');
    text = await clipboard.readText();
  } finally {
    await clipboard.writeText(kept);
  }
  if (text.trim() === '') return void showWarning('Select some text in the terminal first.');
  return worthInspecting(text, "The terminal's selection");
}
