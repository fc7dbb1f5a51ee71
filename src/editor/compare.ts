import * as vscode from 'vscode';
import { compareUrls } from '../core/compare';
import { LIMITS } from '../core/limits';
import { showStatus, showWarning } from './messages';
import { type Subject, subjectOf } from './place';
import { setting } from './settings';
import { targetRange } from './targets';

const SCHEME = 'url-lens-compare';
const GONE = 'This comparison is gone, because URL Lens stores none of your text. Run "URL: Compare URLs" again.';

interface Side {
  name: string;
  text: string;
}

export function register(context: vscode.ExtensionContext): void {
  // Only here: an address or a title, which the editor stores, holds none of the text.
  const contents = new Map<string, string>();

  async function compare(argument?: unknown): Promise<void> {
    const subject = subjectOf(argument);
    const sides = subject && (await sidesOf(subject));
    if (!subject || !sides) return;
    const [left, right] = sides;
    const { verdict, documents } = compareUrls(left.text, right.text, {
      charset: setting('charset', subject.document),
    });
    const id = Math.random().toString(36).slice(2);
    const uris = documents.map((content, side) => {
      const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${side === 0 ? 'Left' : 'Right'} URL.txt`, query: id });
      contents.set(uri.toString(), content);
      return uri;
    });
    await vscode.commands.executeCommand('vscode.diff', ...uris, `Compare URLs: ${left.name} ↔ ${right.name}`);
    showStatus(verdict);
  }

  context.subscriptions.push(
    vscode.commands.registerCommand('urlLens.compare', compare),
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (uri) => contents.get(uri.toString()) ?? GONE,
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      // A change of language fires this too, for a document that stays open.
      if (uri.scheme === SCHEME && isClosed) contents.delete(uri.toString());
    }),
  );
}

/** Tells the user if there are not two texts to compare. */
async function sidesOf({ document, ranges }: Subject): Promise<[Side, Side] | undefined> {
  const selected = ranges
    .flatMap((range) => targetRange(document, range, 'token') ?? [])
    .sort((a, b) => a.start.compareTo(b.start))
    .map((range) => ({ name: `line ${range.start.line + 1}`, text: document.getText(range) }))
    .filter(({ text }) => text.trim() !== '');
  const [left, second] = selected;
  if (!left || selected.length > 2 || (ranges.length > 1 && !second)) {
    const count =
      ['No selection holds', 'Only one selection holds'][selected.length] ?? `${selected.length} selections hold`;
    showWarning(`${count} text. Select two URLs, or select one and copy the other.`);
    return undefined;
  }
  const right = second ?? { name: 'clipboard', text: await vscode.env.clipboard.readText() };
  if (right.text.trim() === '') showWarning('The clipboard is empty. Copy the other URL, or select both.');
  else if (right.text.length <= LIMITS.conversionCharacters) return [left, right];
  else showWarning('The clipboard is above the limit of 50 Mi characters.');
  return undefined;
}
