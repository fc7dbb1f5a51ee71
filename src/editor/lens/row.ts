import * as vscode from 'vscode';
import { deservesLens, fittingOperations, type SelectedLine } from '../../core/views/picker/offers';
import { openLayers } from '../../core/layers/tree';
import type { LayerNode } from '../../core/layers/layer';
import { setting, withSettings } from '../settings';
import { lineWindow } from '../targets';

const MOST_LENSES = 4;
const STUDIED_LINES = 50;
const STUDIED_LENGTH = 8 * 1024;

/** The active editor's primary selection, if it is in `document` and may get a row. */
export function selectedRange(document = vscode.window.activeTextEditor?.document): vscode.Range | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor || editor.document !== document || editor.selection.isEmpty) return undefined;
  const mode = setting('codeLens', document);
  const isWanted = mode === 'auto' ? deservesLens(selectedLines(editor), document.languageId) : mode === 'anySelection';
  return isWanted ? editor.selection : undefined;
}

function selectedLines({ document, selection: { start, end } }: vscode.TextEditor): SelectedLine[] {
  const lastLine = Math.min(end.character === 0 ? end.line - 1 : end.line, start.line + STUDIED_LINES);
  return Array.from({ length: lastLine - start.line + 1 }, (_, index) => {
    const from = index === 0 ? start : new vscode.Position(start.line + index, 0);
    const { text, offset } = lineWindow(document, from, index === 0 ? STUDIED_LENGTH : STUDIED_LENGTH / 8);
    const length = from.line === end.line ? end.character - from.character : Infinity;
    return { line: text, start: offset, end: Math.min(text.length, offset + length) };
  });
}

export function rowFor(document: vscode.TextDocument, selection: vscode.Range): vscode.CodeLens[] {
  // Twice what a preview tries, so that it can tell that the text goes on.
  const studiedEnd = document.positionAt(document.offsetAt(selection.start) + 4 * STUDIED_LENGTH);
  const studied = selection.end.isAfter(studiedEnd) ? selection.with({ end: studiedEnd }) : selection;
  const text = document.getText(studied).replace(/\r?\n$/, '');

  const closing: vscode.Command[] = [{ title: 'Convert…', command: 'urlLens.convert', tooltip: 'All operations' }];
  if (selection.isSingleLine && hasEncodedLayer(openLayers(text.slice(0, STUDIED_LENGTH)))) {
    const tooltip = 'Edit a layer as a document of its own';
    closing.unshift({ title: 'Edit Decoded', command: 'urlLens.editDecoded', tooltip });
  }
  const commands: vscode.Command[] = [];
  const tracking = setting('trackingParameters', document);
  for (const { id, title, summary } of fittingOperations(text, (each) => withSettings(each, {}, document), tracking)) {
    if (commands.push({ title, command: `urlLens.${id}`, tooltip: summary }) + closing.length === MOST_LENSES) break;
  }
  const anchor = new vscode.Range(selection.start, selection.start);
  return [...commands, ...closing].map((command) => new vscode.CodeLens(anchor, command));
}

function hasEncodedLayer({ decoded, children }: LayerNode): boolean {
  return decoded || children.some(hasEncodedLayer);
}
