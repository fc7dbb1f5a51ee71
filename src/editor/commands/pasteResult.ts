// Puts one text in at each cursor, through the quoting there.
import * as vscode from 'vscode';
import { groupValues } from '../../core/operations/inFile';
import { writeQuoted } from '../../core/source/write';
import { Refusal } from '../../core/text/result';
import { shiftSpan, type Span, textOf } from '../../core/text/span';
import { lineEndOf, spanOf } from '../documents';
import type { Subject } from '../place';
import { sourceOf } from '../targets';
import { write } from '../writer/write';
import { isStale, type Scene } from './job';

export interface PasteTarget extends Omit<Scene, 'located'> {
  /** In order: the selections or, after a paste, what was pasted. */
  spans: Span[];
  /** Whether every one lies in a quoted value. */
  isQuoted: boolean;
  /** The name of the quoting, if it made a difference to the paste. */
  escapedFor?: string;
}

export function pasteTargetOf({ document, ranges, editor }: Subject): PasteTarget {
  const spans = ranges.map((range) => spanOf(document, range)).sort((one, other) => one.start - other.start);
  const isQuoted = spans.every((span) => sourceOf(document).selected(span).quoted);
  return { document, version: document.version, editor, spans, isQuoted };
}

/** `tail` is a final line break, which has no place inside quotes. Throws a `Refusal`. */
export async function paste(target: PasteTarget, text: string, tail: string, quoting = true): Promise<PasteTarget> {
  const { document, editor } = target;
  if (isStale(target)) throw new Refusal('stale', 'The document changed or was closed, so nothing was pasted.');
  const [source, lineEnd] = [sourceOf(document), lineEndOf(document)];
  const plain = text + (tail && lineEnd);
  const changes = target.spans.map((span) => ({
    value: quoting ? source.selected(span) : source.asWritten(span),
    text,
  }));
  let escapedFor: string | undefined;
  const rewrites = groupValues(changes).map(({ start, end, members }) => {
    const { value } = members[0];
    const passage = { start, end, expected: textOf(source.text, { start, end }) };
    if (!value.quoted) return { ...passage, text: plain, places: [{ start: 0, end: plain.length }] };
    const { edit, places, notes } = writeQuoted(members, lineEnd);
    if (notes.length > 0)
      throw new Refusal('unfit-for-quoting', `This place in ${value.quoting} cannot hold the result.`);
    if (places.some((place) => textOf(edit.text, place) !== text)) escapedFor = value.quoting;
    return { ...passage, text: edit.text, places };
  });

  const written = await write(document, rewrites, editor);
  if (!written) throw new Refusal('read-only', 'The document is read-only, so nothing was pasted.');
  if (!written.outcomes.every(({ isWritten }) => isWritten)) {
    throw new Refusal('stale', 'The text changed meanwhile. Where it did, nothing was pasted.');
  }
  const spans = written.outcomes.flatMap(
    ({ start }, index) => rewrites[index]?.places.map((place) => shiftSpan(place, start)) ?? [],
  );
  if (editor && !written.wasInterrupted) {
    editor.selections = spans.map(
      ({ end }) => new vscode.Selection(document.positionAt(end), document.positionAt(end)),
    );
  }
  return { ...target, version: document.version, spans, escapedFor };
}
