import * as vscode from 'vscode';
import { setting } from '../settings';
import { DocumentCheck } from './documentCheck';
import { SOURCE } from './report';
import { isEditable, shownDocuments } from './shown';

/** Decides which documents are checked, and when. */
export class Watcher implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection(SOURCE);
  private readonly checks = new Map<vscode.TextDocument, DocumentCheck>();
  /** The editor keeps a document open for minutes after its last tab has closed. */
  private readonly onceShown = new WeakSet<vscode.TextDocument>();
  private readonly listeners = [
    vscode.workspace.onDidOpenTextDocument((document) => this.review([document])),
    vscode.workspace.onDidCloseTextDocument((document) => this.drop(document)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.checks.get(document)?.runAfterPause();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (['diagnostics', 'ignoredFindings'].every((name) => !change.affectsConfiguration(`urlLens.${name}`))) return;
      this.review();
      for (const check of this.checks.values()) void check.run();
    }),
    vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
      if (opened.length + closed.length > 0) this.review();
    }),
    // A tab that is replaced in place, as a preview is, reports neither.
    vscode.window.onDidChangeVisibleTextEditors(() => this.review()),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) =>
      this.checks.get(textEditor.document)?.followScrolling(),
    ),
  ];

  constructor() {
    this.review();
  }

  checkOf(document: vscode.TextDocument): DocumentCheck | undefined {
    return this.checks.get(document);
  }

  dispose(): void {
    for (const disposable of [...this.listeners, ...this.checks.values(), this.collection]) disposable.dispose();
  }

  private review(documents = vscode.workspace.textDocuments): void {
    const { inTabs, asOldSides } = shownDocuments();
    for (const document of documents) {
      const key = document.uri.toString();
      if (inTabs.has(key) || asOldSides.has(key)) this.onceShown.add(document);
      const isOpen = inTabs.has(key) || !this.onceShown.has(document);
      const check = this.checks.get(document);
      if (!isOpen || !isEditable(document.uri) || !setting('diagnostics', document)) this.drop(document);
      else if (check) check.followScrolling();
      else this.checks.set(document, new DocumentCheck(document, this.collection));
    }
  }

  private drop(document: vscode.TextDocument): void {
    this.checks.get(document)?.dispose();
    this.checks.delete(document);
  }
}
