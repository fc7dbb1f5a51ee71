import * as vscode from 'vscode';
import { tabsOf } from '../tabs';
import { FollowedPlace } from '../writer/followedPlace';

/** The stretch of a document that a decoded text is written back to. It outlasts the closing of that document. */
export class EncodedOrigin extends FollowedPlace {
  /** A document outlives its tab for a while. One that never had a tab, as a notebook's cell, is open regardless. */
  private readonly hadTab = tabsOf(this.document.uri).length > 0;

  isAt(document: vscode.TextDocument, start: number): boolean {
    return document === this.document && this.locate()?.start === start;
  }

  /** Throws an `Error` that says what to do if the document was closed. */
  requireOpen(): void {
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
