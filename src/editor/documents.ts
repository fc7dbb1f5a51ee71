import * as vscode from 'vscode';
import type { LineEnd } from '../core/operations/forDocument';
import type { Span } from '../core/text/span';

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function textAt(document: vscode.TextDocument, span: Span): string {
  return document.getText(rangeOf(document, span));
}

export function lineEndOf(document: vscode.TextDocument): LineEnd {
  return document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
}

/** An editor that shows the document: `preferred` if it still does, else the active one, else any. */
export function editorOf(document: vscode.TextDocument, preferred?: vscode.TextEditor): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const showing = visibleTextEditors.filter((editor) => editor.document === document);
  return [preferred, activeTextEditor].find((editor) => editor && showing.includes(editor)) ?? showing[0];
}
