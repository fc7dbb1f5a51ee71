// What the hover's Copy and Replace links do. A link holds only a place, so the token is read again, whole.
import type * as vscode from 'vscode';
import { fitToDocument } from '../../core/operations/forDocument';
import { type Focus, focusOn, withFocusDecoded } from '../../core/views/hover/focus';
import { copyText } from '../clipboard';
import { editorOf, lineEndOf } from '../documents';
import { showStatus, showWarning } from '../messages';
import { subjectOf } from '../place';
import { setting } from '../settings';
import { tokenUnder } from '../targets';
import { write } from '../writer/write';

interface Pointed {
  document: vscode.TextDocument;
  start: number;
  focus: Focus;
}

function pointedAt(place: unknown, charset?: unknown): Pointed | undefined {
  const subject = subjectOf(place);
  if (!subject) return undefined;
  const { document, ranges } = subject;
  const token = tokenUnder(document, ranges[0].start);
  if (!token) return void showWarning('There is no encoded text at the cursor.');
  const focus = focusOn(document.getText(token.range), ranges[0].start.character - token.range.start.character, {
    escaping: token.escaping,
    charset: typeof charset === 'string' ? charset : setting('charset', document),
  });
  return { document, start: document.offsetAt(token.range.start), focus };
}

export async function copyDecoded(place: unknown): Promise<void> {
  const { focus } = pointedAt(place) ?? {};
  if (focus) await copy(focus);
}

async function copy({ value }: Focus): Promise<void> {
  await copyText(value);
  showStatus('Copied the decoded value.');
}

export async function replaceDecoded(place: unknown, charset?: unknown): Promise<void> {
  const pointed = pointedAt(place, charset);
  if (!pointed) return;
  const { document, start, focus } = pointed;
  const refuse = (cause: string): void => showWarning(`${cause} Nothing was replaced.`, { Copy: () => copy(focus) });
  const decoded = withFocusDecoded(focus);
  const result = decoded.ok ? fitToDocument(focus.root.text, decoded, lineEndOf(document)) : decoded;
  if (!result.ok) return refuse(result.error.message);

  const editor = editorOf(document);
  if (!editor) return refuse('The editor was closed.');
  const expected = focus.root.text;
  const written = await write(document, [{ start, end: start + expected.length, expected, text: result.text }], editor);
  if (!written) return refuse('The document is read-only.');
  if (!written.outcomes[0]?.isWritten) return refuse('The text changed meanwhile.');
  showStatus(['Replaced with the decoded value.', ...result.notes.map(({ message }) => message)].join(' '));
}
