import * as vscode from 'vscode';
import { afterChange, mergeEdits, planSteps } from '../core/text/editPlan';
import type { Edit } from '../core/text/span';
import { editorOf, rangeOf } from './documents';
import { showWarning } from './messages';

/**
 * Applies edits, given in order, as one undo step. Gives the version of the document that holds them and no other
 * change; a past one if there never was such a version; undefined if the editor did not take them.
 */
export async function applyInEditor(editor: vscode.TextEditor, edits: readonly Edit[]): Promise<number | undefined> {
  const { document } = editor;
  const { version } = document;
  if (edits.length === 0) return version;
  const [first = [], ...rest] = planSteps(edits, {
    read: (span) => document.getText(rangeOf(document, span)),
    countLines: ({ start, end }) => document.positionAt(end).line - document.positionAt(start).line,
  });
  const events: vscode.TextDocumentChangeEvent[] = [];
  const listener = vscode.workspace.onDidChangeTextDocument((event) => {
    if (event.document === document && event.contentChanges.length > 0) events.push(event);
  });
  try {
    if (!(await applyStep(editor, first, { undoStopBefore: true, undoStopAfter: rest.length === 0 }))) return undefined;
    const wasDisturbed = await applyRest(editor, rest, events);
    return wasDisturbed ? version : version + 1 + rest.length;
  } finally {
    listener.dispose();
  }
}

/**
 * The user may type, or leave the editor, between two steps; true if the document changed so.
 * `events` gathers the changes since the last step began.
 */
async function applyRest(
  editor: vscode.TextEditor,
  steps: Edit[][],
  events: vscode.TextDocumentChangeEvent[],
): Promise<boolean> {
  const { document } = editor;
  let [isWhole, wasDisturbed] = [true, false];
  for (let isTaken = true; steps.length > 0;) {
    for (const { contentChanges } of events.splice(0).slice(Number(isTaken))) {
      for (const { rangeOffset: start, rangeLength, text } of contentChanges) {
        wasDisturbed = true;
        const count = steps.flat().length;
        steps = steps.map((step) => afterChange(step, { start, end: start + rangeLength, text }));
        isWhole &&= steps.flat().length === count;
      }
    }
    steps = steps.filter((step) => step.length > 0);
    const [step] = steps;
    if (!step) break;
    const showing = editorOf(document, editor);
    isTaken = showing
      ? await applyStep(showing, step, { undoStopBefore: false, undoStopAfter: steps.length === 1 })
      : await applyUnseen(document, step);
    if (isTaken) steps.shift();
    else if (events.length === 0 && showing === editorOf(document, editor)) break;
  }
  if (!isWhole || steps.length > 0) {
    showWarning('The document changed while the result was written, so some places may not be converted.');
  }
  return wasDisturbed;
}

async function applyStep(
  editor: vscode.TextEditor,
  edits: readonly Edit[],
  undoStops: { undoStopBefore: boolean; undoStopAfter: boolean },
): Promise<boolean> {
  const { document } = editor;
  const { version } = document;
  try {
    const applied = await editor.edit((builder) => {
      for (const edit of edits) builder.replace(rangeOf(document, edit), edit.text);
    }, undoStops);
    // A read-only editor reports success, and changes nothing.
    return applied && document.version !== version;
  } catch {
    // It was closed meanwhile.
    return false;
  }
}

/** For a document that no editor shows. Unlike an editor's edit, this would change even a read-only file's text. */
export async function applyUnseen(document: vscode.TextDocument, edits: readonly Edit[]): Promise<boolean> {
  if (document.isClosed || vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === false) return false;
  return vscode.workspace.applyEdit(toWorkspaceEdit(document, edits));
}

export function toWorkspaceEdit(document: vscode.TextDocument, edits: readonly Edit[]): vscode.WorkspaceEdit {
  const workspaceEdit = new vscode.WorkspaceEdit();
  const merged = mergeEdits(edits, (span) => document.getText(rangeOf(document, span)));
  for (const edit of merged) workspaceEdit.replace(document.uri, rangeOf(document, edit), edit.text);
  return workspaceEdit;
}
