// What the hover's Copy and Replace links do. A link holds only a place, so the token is read again, whole.
import type * as vscode from 'vscode';
import { fitToFile } from '../../core/operations/inFile';
import { openedAt } from '../../core/source/glimpse';
import type { Value } from '../../core/source/value';
import { outermost } from '../../core/source/write';
import { type Focus, focusOn, withFocusDecoded } from '../../core/views/hover/focus';
import { copyText } from '../clipboard';
import { editorOf, lineEndOf } from '../documents';
import { showStatus, showWarning } from '../messages';
import { subjectOf } from '../place';
import { setting } from '../settings';
import { sourceOf } from '../targets';
import { write } from '../writer/write';

interface Pointed {
  document: vscode.TextDocument;
  value: Value;
  focus: Focus;
}

function pointedAt(place: unknown, charset?: unknown): Pointed | undefined {
  const subject = subjectOf(place);
  if (!subject) return undefined;
  const { document, ranges } = subject;
  const pointer = document.offsetAt(ranges[0].start);
  const value = openedAt(sourceOf(document), pointer);
  if (!value) return void showWarning('There is no encoded text at the cursor.');
  const focus = focusOn(value.text, value.offsetOf(pointer), {
    charset: typeof charset === 'string' ? charset : setting('charset', document),
  });
  return { document, value, focus };
}

export async function copyDecoded(place: unknown): Promise<void> {
  const pointed = pointedAt(place);
  if (pointed) await copy(pointed);
}

async function copy({ value, focus }: Pointed): Promise<void> {
  await copyText(value.show(focus.value));
  showStatus('Copied the decoded value.');
}

export async function replaceDecoded(place: unknown, charset?: unknown): Promise<void> {
  const pointed = pointedAt(place, charset);
  if (!pointed) return;
  const { document, value, focus } = pointed;
  const refuse = (cause: string): void => showWarning(`${cause} Nothing was replaced.`, { Copy: () => copy(pointed) });
  const decoded = withFocusDecoded(focus);
  const result = decoded.ok ? fitToFile(value, decoded, lineEndOf(document)) : decoded;
  if (!result.ok) return refuse(result.error.message);

  const editor = editorOf(document);
  if (!editor) return refuse('The editor was closed.');
  const { start, end } = outermost(value)?.region ?? value;
  const expected = value.file.slice(start, end);
  const written = await write(document, [{ start, end, expected, text: result.text }], editor);
  if (!written) return refuse('The document is read-only.');
  if (!written.outcomes[0]?.isWritten) return refuse('The text changed meanwhile.');
  showStatus(['Replaced with the decoded value.', ...result.notes.map(({ message }) => message)].join(' '));
}
