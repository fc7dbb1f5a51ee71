import * as vscode from 'vscode';
import { mergeEdits } from '../core/editing/smallEdits';
import type { LineEnd } from '../core/editing/forDocument';
import type { Edit, Span } from '../core/text/span';

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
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

/** Applies edits, given in order, as one undo step. False if the editor did not take them. */
export async function applyEdits(editor: vscode.TextEditor, edits: readonly Edit[]): Promise<boolean> {
  if (edits.length === 0) return true;
  const { document } = editor;
  const { version } = document;
  const merged = mergeEdits(edits, (start, end) => document.getText(rangeOf(document, { start, end })));
  try {
    const applied = await editor.edit((builder) => {
      for (const edit of merged) builder.replace(rangeOf(document, edit), edit.text);
    });
    // A read-only editor reports success, and changes nothing.
    return applied && document.version !== version;
  } catch {
    // It was closed meanwhile.
    return false;
  }
}
