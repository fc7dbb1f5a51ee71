import type * as vscode from 'vscode';
import type { Value } from '../../core/source/value';
import { writeQuoted } from '../../core/source/write';
import type { Note } from '../../core/text/result';
import { type Span, textOf } from '../../core/text/span';
import { lineEndOf } from '../documents';
import { sourceOf } from '../targets';
import { FollowedPlace, type Replacement } from './followedPlace';

/** A value that is written back later, through whatever quoting stands around it by then. */
export class FollowedValue extends FollowedPlace {
  /** `whole` is the URL or the string that the value is part of. */
  constructor(
    document: vscode.TextDocument,
    readonly value: Value,
    whole: Span = value,
  ) {
    const { file, start, end } = value;
    super(document, { start, end }, { before: file.slice(whole.start, start), after: file.slice(end, whole.end) });
  }

  /** `text` is plain, with holes as the value's own text has them. Throws a `Refusal` if the quoting cannot hold it. */
  async replacePlain(text: string): Promise<{ outcome: Replacement; notes: Note[] }> {
    if (!this.value.quoted) return { outcome: await this.replace(text), notes: [] };
    const span = this.locate();
    const value = span && sourceOf(this.document).selected(span);
    if (!value?.quoted) return { outcome: 'changed', notes: [] };
    const change = { value, text: value.adopt(text, this.value) };
    const { edit, places, notes } = writeQuoted([change], lineEndOf(this.document));
    return { outcome: await this.rewrite(edit, textOf(edit.text, places[0] as Span)), notes };
  }
}
