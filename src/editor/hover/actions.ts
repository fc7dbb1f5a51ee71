// What the hover's Copy and Replace links do. A link holds only a place, so the token is read again, whole.
import * as vscode from 'vscode';
import { fitToDocument } from '../../core/operations/forDocument';
import { changedStretches } from '../../core/text/smallEdits';
import { type Focus, focusOn, withFocusDecoded } from '../../core/views/hover/focus';
import { shiftSpan } from '../../core/text/span';
import { editorOf, lineEndOf } from '../documents';
import { applyInEditor } from '../edits';
import { showStatus, showWarning } from '../messages';
import { subjectOf } from '../place';
import { setting } from '../settings';
import { tokenUnder } from '../targets';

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
  await vscode.env.clipboard.writeText(value);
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
  const edits = Array.from(changedStretches(focus.root.text, result.text), (edit) => shiftSpan(edit, start));
  if (!(await applyInEditor(editor, edits))) return refuse('The document is read-only.');
  showStatus(['Replaced with the decoded value.', ...result.notes.map(({ message }) => message)].join(' '));
}
