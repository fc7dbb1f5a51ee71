import * as vscode from 'vscode';
import type { Edit } from '../../core/text/span';

/** What really changed, one edit after the other. */
function changesIn({ contentChanges }: vscode.TextDocumentChangeEvent): Edit[] {
  return contentChanges.map(({ rangeOffset: start, rangeLength, text }) => ({ start, end: start + rangeLength, text }));
}

/** Reports each change of a document's text, whoever made it. */
export function onChangeOf(
  document: () => vscode.TextDocument | undefined,
  listener: (changes: Edit[], event: vscode.TextDocumentChangeEvent) => void,
): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument((event) => {
    if (event.contentChanges.length > 0 && event.document === document()) listener(changesIn(event), event);
  });
}
