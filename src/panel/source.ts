import * as vscode from 'vscode';
import { htmlPart } from '../core/layers/formats/html';
import { jsonEscapesPart } from '../core/layers/formats/json';
import type { Reading } from '../core/layers/layer';
import { allOf, readVerbatim } from '../core/layers/reading';
import { Refusal } from '../core/text/result';
import type { HostEscaping } from '../core/source/token';
import { excerpt, UNFIT_FOR_DOCUMENT } from '../core/text/characters';
import { editorOf, lineEndOf, rangeOf, spanOf } from '../editor/documents';
import type { Subject } from '../editor/place';
import { targetRange, tokenUnder } from '../editor/targets';
import { FollowedPlace } from '../editor/writer/followedPlace';

/** A stretch of a document that the panel took, followed through edits around it so that it can be written back. */
export class TakenText implements vscode.Disposable {
  private readonly place: FollowedPlace;
  private line: number;
  private written: string;

  /** The selection or the thing under the cursor. With `unescaped`, a token is read out of its JSON or HTML escapes. */
  static of({ document, ranges: [selection] }: Subject, unescaped: boolean): TakenText | undefined {
    const under = unescaped ? tokenUnder(document, selection.start) : undefined;
    const token = selection.isEmpty || under?.range.isEqual(selection) ? under : undefined;
    const range = token?.range ?? targetRange(document, selection, 'token');
    return range && new TakenText(document, range, token?.escaping);
  }

  constructor(
    private readonly document: vscode.TextDocument,
    range: vscode.Range,
    private readonly escaping?: HostEscaping,
  ) {
    this.place = new FollowedPlace(document, spanOf(document, range));
    this.line = range.start.line;
    this.written = document.getText(range);
  }

  get text(): string {
    return this.reading().text;
  }

  get label(): string {
    return `${this.document.uri.path.split('/').at(-1)}:${this.line + 1}`;
  }

  dispose(): void {
    this.place.dispose();
  }

  /** One undo step. Returns whether line breaks had to take the document's line end. Throws a `Refusal`. */
  async write(text: string): Promise<{ changedLineEnds: boolean }> {
    const { document } = this;
    const exact = this.reading().write(text);
    refuseUnfit(exact);
    const fitted = exact.replace(/\r?\n/g, lineEndOf(document));
    const editor = document.isClosed
      ? undefined
      : (editorOf(document) ?? (await vscode.window.showTextDocument(document)));
    const outcome = editor && (await this.place.replace(fitted));
    if (outcome === 'read-only') throw new Refusal('read-only', 'The document is read-only, so nothing was written.');
    if (!editor || outcome === 'changed') {
      throw new Refusal('stale', 'The text in the editor has changed or was closed, so nothing was written.');
    }
    this.written = fitted;
    const span = this.place.locate();
    if (span) {
      const range = rangeOf(document, span);
      this.line = range.start.line;
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
    return { changedLineEnds: fitted !== exact };
  }

  private reading(): Reading {
    const { written, escaping } = this;
    return escaping
      ? { json: jsonEscapesPart, html: htmlPart }[escaping](written)
      : readVerbatim(written, allOf(written));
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
