// One row of lenses above a selection that has come to rest.
import * as vscode from 'vscode';
import { deservesLens, fittingOperations, type SelectedLine } from '../core/choice/offers';
import { openLayers } from '../core/layers/tree';
import type { LayerNode } from '../core/layers/layer';
import { setting, withSettings } from './settings';
import { lineWindow } from './targets';

/** A row moves the lines under it, which must not happen while the mouse may still be dragging. */
const REST_MS = { mouse: 600, other: 250 };
const MOST_LENSES = 4;
const STUDIED_LINES = 50;
const STUDIED_LENGTH = 8 * 1024;

export function register(context: vscode.ExtensionContext): void {
  const lenses = new SelectionLenses();
  context.subscriptions.push(
    lenses,
    vscode.languages.registerCodeLensProvider('*', lenses),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
      if (textEditor !== vscode.window.activeTextEditor) return;
      lenses.refreshAfter(kind === vscode.TextEditorSelectionChangeKind.Mouse ? REST_MS.mouse : REST_MS.other);
    }),
    vscode.window.onDidChangeActiveTextEditor(() => lenses.refreshAfter(REST_MS.other)),
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('urlLens') && lenses.refreshAfter(0),
    ),
  );
}

class SelectionLenses implements vscode.CodeLensProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changed.event;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private waitingForRest: (() => void)[] = [];
  private readonly showingIn = new WeakSet<vscode.TextDocument>();

  refreshAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      for (const resume of this.waitingForRest.splice(0)) resume();
      // The event makes the editor ask every extension for its lenses, so a moving cursor must not fire it.
      const isShowing = vscode.window.visibleTextEditors.some(({ document }) => this.showingIn.has(document));
      if (isShowing || selectedRange()) this.changed.fire();
    }, delay);
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    if (this.timer !== undefined && selectedRange(document)) {
      await new Promise<void>((resume) => this.waitingForRest.push(resume));
    }
    const range = selectedRange(document);
    const row = range ? rowFor(document, range) : [];
    if (row.length > 0) this.showingIn.add(document);
    else this.showingIn.delete(document);
    return row;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.changed.dispose();
  }
}

/** The active editor's primary selection, if it is in `document` and may get a row. */
function selectedRange(document = vscode.window.activeTextEditor?.document): vscode.Range | undefined {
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

function rowFor(document: vscode.TextDocument, selection: vscode.Range): vscode.CodeLens[] {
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
