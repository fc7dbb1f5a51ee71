import * as vscode from 'vscode';
import { differences } from '../../core/text/differences';
import { FollowedSpan, type ReadSpan } from '../../core/text/followedSpan';
import { shiftSpan, type Span } from '../../core/text/span';
import { editorOf, lineEndOf, rangeOf } from '../documents';
import { applyInEditor, applyUnseen } from '../edits';
import { tabsOf } from './memoryFiles';

/** The stretch of a document that a decoded text is written back to. */
export class Source implements vscode.Disposable {
  private readonly followed: FollowedSpan;
  private readonly listener: vscode.Disposable;
  /** A document outlives its tab for a while. One that never had a tab, as a notebook's cell, is open regardless. */
  private readonly hadTab: boolean;
  private readonly read: ReadSpan = (span) => this.document.getText(rangeOf(this.document, span));

  constructor(
    private document: vscode.TextDocument,
    span: Span,
    around: { before: string; after: string },
  ) {
    this.followed = new FollowedSpan(span, around, this.read);
    this.hadTab = tabsOf(document.uri).length > 0;
    this.listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document !== this.document) return;
      const edits = contentChanges.map(({ rangeOffset: start, rangeLength, text }) => ({
        start,
        end: start + rangeLength,
        text,
      }));
      this.followed.follow(edits, this.read);
    });
  }

  dispose(): void {
    this.listener.dispose();
  }

  isAt(document: vscode.TextDocument, start: number): boolean {
    return document === this.document && this.followed.locate(this.read)?.start === start;
  }

  /** Makes the span hold `text` in one undo step, and tells whether that was a change. Throws if it cannot. */
  async write(text: string): Promise<boolean> {
    this.requireOpen();
    const span = this.followed.locate(this.read);
    if (!span) {
      throw new Error('The encoded text has changed in the source. Your text is kept: undo that change, or copy it.');
    }
    const before = this.read(span);
    const after = text.replace(/\r?\n/g, lineEndOf(this.document));
    if (after === before) return false;

    // A document has no position between a CR and its LF.
    const edits = /\r/.test(before + after)
      ? [{ start: 0, end: before.length, text: after }]
      : differences(before, after);
    this.followed.expect(after);
    const placed = edits.map((edit) => shiftSpan(edit, span.start));
    const editor = editorOf(this.document);
    if (await (editor ? applyInEditor(editor, placed) : applyUnseen(this.document, placed))) return true;
    throw new Error('The source is read-only, or was being edited just then. Your text is kept.');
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
    if (open === this.document) return;
    this.document = open;
    this.followed.searchWithin({ start: 0, end: open.getText().length });
  }
}
