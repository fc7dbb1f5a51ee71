import * as vscode from 'vscode';
import { noteForError } from '../../core/text/result';
import { showWarning } from '../messages';
import { tabsOf } from '../tabs';
import { FollowedValue } from '../writer/followedValue';

/** The stretch of a document that a decoded text is written back to. It outlasts the closing of that document. */
export class EncodedOrigin extends FollowedValue {
  /** A document outlives its tab for a while. One that never had a tab, as a notebook's cell, is open regardless. */
  private readonly hadTab = tabsOf(this.document.uri).length > 0;

  isAt(document: vscode.TextDocument, start: number): boolean {
    return document === this.document && this.locate()?.start === start;
  }

  /** Makes the span hold `text` in one undo step, and tells whether that was a change. Throws if it cannot. */
  async write(text: string): Promise<boolean> {
    this.requireOpen();
    const { outcome, notes } = await this.replacePlain(text).catch((error: unknown) => {
      // The cause may quote the user's text, which must stay out of the log that a failed save goes to.
      showWarning(noteForError(error).message);
      throw new Error('The source cannot hold this text. Your text is kept.');
    });
    if (notes[0]) showWarning(notes[0].message);
    if (outcome === 'changed') {
      throw new Error('The encoded text has changed in the source. Your text is kept: undo that change, or copy it.');
    }
    if (outcome === 'read-only') throw new Error('The source is read-only. Your text is kept.');
    return outcome === 'written';
  }

  private requireOpen(): void {
    const { uri, isUntitled } = this.document;
    // Another untitled document may take a closed one's name.
    const open = vscode.workspace.textDocuments.find((each) =>
      isUntitled ? each === this.document : each.uri.toString() === uri.toString(),
    );
    if (!open || (this.hadTab && tabsOf(uri).length === 0)) {
      throw new Error(
        `The source was closed. Your text is kept${isUntitled ? '' : ': open the source and save again'}.`,
      );
    }
    if (open !== this.document) this.moveTo(open);
  }
}
