import type * as vscode from 'vscode';
import { differences } from '../../core/text/differences';
import { FollowedSpan, type Surroundings } from '../../core/text/followedSpan';
import type { Edit, ReadSpan, Span } from '../../core/text/span';
import { lineEndOf, textAt } from '../documents';
import { onChangeOf } from './changes';
import { write } from './write';

/** How a write went: `same` if the place held the text already, `changed` if somebody else has changed the place. */
export type Replacement = 'written' | 'same' | 'changed' | 'read-only';

/** A stretch of a document that is followed through every change, so that it can be written to later, and again. */
export class FollowedPlace implements vscode.Disposable {
  private readonly followed: FollowedSpan;
  private readonly listener: vscode.Disposable;
  private readonly read: ReadSpan = (span) => textAt(this.document, span);

  constructor(
    public document: vscode.TextDocument,
    span: Span,
    around: Surroundings = { before: '', after: '' },
  ) {
    this.followed = new FollowedSpan(span, around, this.read);
    this.listener = onChangeOf(
      () => this.document,
      (changes) => this.followed.follow(changes, this.read),
    );
  }

  dispose(): void {
    this.listener.dispose();
  }

  /** Where it stands now. Undefined unless it holds a text that was read or written there. */
  locate(): Span | undefined {
    return this.followed.locate(this.read);
  }

  /** Looks for the place in a document that was closed and opened again. */
  moveTo(document: vscode.TextDocument): void {
    this.document = document;
    this.followed.searchWithin({ start: 0, end: document.getText().length });
  }

  /** One undo step. Line breaks take the document's line end. */
  async replace(replacement: string): Promise<Replacement> {
    const span = this.locate();
    if (!span) return 'changed';
    const text = replacement.replace(/\r?\n/g, lineEndOf(this.document));
    return this.rewrite({ ...span, text }, text);
  }

  /** Makes an edit that covers the place, and after which the place holds `held`. */
  protected async rewrite(edit: Edit, held: string): Promise<Replacement> {
    const expected = this.read(edit);
    if (edit.text === expected) return 'same';
    this.followed.expect(held);
    const written = await write(this.document, [{ ...edit, expected, edits: differences(expected, edit.text) }]);
    if (!written) return 'read-only';
    return written.outcomes[0]?.isWritten ? 'written' : 'changed';
  }
}
