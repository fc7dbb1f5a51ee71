// One row of lenses above a selection that has come to rest.
import * as vscode from 'vscode';

/** A row moves the lines under it, which must not happen while the mouse may still be dragging. */
const REST_MS = { mouse: 600, other: 250 };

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
      if (isShowing) this.changed.fire();
      else void rowRange().then((range) => range && this.changed.fire());
    }, delay);
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    let range = await rowRange(document);
    if (range && this.timer !== undefined) {
      await new Promise<void>((resume) => this.waitingForRest.push(resume));
      range = await rowRange(document);
    }
    const row = range ? (await import('./row')).rowFor(document, range) : [];
    if (row.length > 0) this.showingIn.add(document);
    else this.showingIn.delete(document);
    return row;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.changed.dispose();
  }
}

/** The selection that gets a row. A bare cursor, the usual case, loads no more code. */
async function rowRange(document?: vscode.TextDocument): Promise<vscode.Range | undefined> {
  if (vscode.window.activeTextEditor?.selection.isEmpty !== false) return undefined;
  return (await import('./row')).selectedRange(document);
}
