import * as vscode from 'vscode';
import type { Reading } from '../core/layers/layer';
import { allOf, readVerbatim } from '../core/layers/reading';
import { contentOf, openLayers } from '../core/layers/tree';
import { headerAt } from '../core/source/glimpse';
import type { Value } from '../core/source/value';
import { excerpt, UNFIT_FOR_DOCUMENT } from '../core/text/characters';
import { Refusal } from '../core/text/result';
import { editorOf, lineEndOf, rangeOf } from '../editor/documents';
import type { Subject } from '../editor/place';
import { sourceOf, targetOf } from '../editor/targets';
import { FollowedValue } from '../editor/writer/followedValue';

/** A stretch of a document that the panel took, followed through edits around it so that it can be written back. */
export class TakenText implements vscode.Disposable {
  private readonly place: FollowedValue;
  private readonly reading: Reading;
  private line: number;

  /** The selection or the thing under the cursor. With `unescaped`, a URL loses escapes that it was pasted with. */
  static of({ document, ranges: [selection] }: Subject, unescaped: boolean): TakenText | undefined {
    const header = selection.isEmpty && unescaped && headerAt(sourceOf(document), document.offsetAt(selection.start));
    const value = header || targetOf(document, selection, 'token');
    const token = value && unescaped ? sourceOf(document).tokenAt(value.start) : undefined;
    return value && new TakenText(document, value, token?.token.kind === 'url' && token.value.text === value.text);
  }

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly value: Value,
    unescaped = false,
  ) {
    this.place = new FollowedValue(document, value);
    this.line = document.positionAt(value.start).line;
    this.reading = unescaped ? contentOf(openLayers(value.text)) : readVerbatim(value.text, allOf(value.text));
  }

  get text(): string {
    return this.value.show(this.reading.text);
  }

  get label(): string {
    return `${this.document.uri.path.split('/').at(-1)}:${this.line + 1}`;
  }

  dispose(): void {
    this.place.dispose();
  }

  /** One undo step. Returns what the user should know of it. Throws a `Refusal`. */
  async write(text: string): Promise<string[]> {
    const { document } = this;
    const exact = this.reading.write(this.value.hide(text, this.reading.text));
    if (!this.value.quoted) refuseUnfit(exact);
    const editor = document.isClosed
      ? undefined
      : (editorOf(document) ?? (await vscode.window.showTextDocument(document)));
    const { outcome, notes = [] } = (editor && (await this.place.replacePlain(exact))) ?? {};
    if (outcome === 'read-only') throw new Refusal('read-only', 'The document is read-only, so nothing was written.');
    if (!editor || outcome === 'changed') {
      throw new Refusal('stale', 'The text in the editor has changed or was closed, so nothing was written.');
    }
    const span = this.place.locate();
    if (span) {
      const range = rangeOf(document, span);
      this.line = range.start.line;
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
    const changedLineEnds = !this.value.quoted && exact.replace(/\r?\n/g, lineEndOf(document)) !== exact;
    return changedLineEnds ? ["Line breaks took the document's line end."] : notes.map(({ message }) => message);
  }
}

export function refuseUnfit(text: string): void {
  const [unfit] = UNFIT_FOR_DOCUMENT.exec(text) ?? [];
  if (unfit === undefined) return;
  throw new Refusal(
    'unfit-for-document',
    `A document cannot hold ${excerpt(unfit)}, so nothing was written. Copy keeps it.`,
  );
}
