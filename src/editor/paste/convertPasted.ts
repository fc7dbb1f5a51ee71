import * as vscode from 'vscode';
import { requireOperation } from '../../core/operations/convert';
import type { Result } from '../../core/text/result';
import { withSettings } from '../settings';
import { runUnseen } from '../worker/run';

export function convertPasted(id: string, text: string, document: vscode.TextDocument): Promise<Result> {
  return runUnseen(text.length, 'convert', id, text, withSettings(requireOperation(id), {}, document), {
    forDocument: true,
  });
}

/** The editor would re-indent a paste's own `insertText`, and turn its tabs into spaces. */
export function verbatimEdit(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  text: string,
): vscode.WorkspaceEdit {
  const snippet = new vscode.SnippetString().appendText(text);
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    document.uri,
    ranges.map((range) => Object.assign(new vscode.SnippetTextEdit(range, snippet), { keepWhitespace: true })),
  );
  return edit;
}
