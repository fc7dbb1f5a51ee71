import * as vscode from 'vscode';
import { type Finding, fixAll } from '../../core/checks/findings/finding';
import { toWorkspaceEdit } from '../edits';
import { IGNORE_COMMAND } from './ignore';
import { SOURCE, toDiagnostic } from './report';
import type { Watcher } from './watcher';

/** With everything selected, a menu of each finding's fixes would be of no use. */
const MOST_FINDINGS = 20;
/** The editor asks at each move of the cursor, so a longer "fix all" is worked out only when it is chosen. */
const MOST_READY_FIXES = 500;

export class QuickFixes implements vscode.CodeActionProvider {
  private readonly deferred = new WeakMap<vscode.CodeAction, () => vscode.WorkspaceEdit | undefined>();

  constructor(private readonly watcher: Watcher) {}

  async provideCodeActions(
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> {
    const check = this.watcher.checkOf(document);
    if (!check || !context.diagnostics.some(({ source }) => source === SOURCE)) return [];
    // A squiggle may be older than the text, and an edit must not be.
    const { version } = document;
    const findings = await check.findings();
    if (!findings || document.version !== version) return [];

    const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    const touched = findings.filter((found) => found.start <= end && start <= found.end);
    const actions = touched.slice(0, MOST_FINDINGS).flatMap((found) =>
      found.fixes.map(({ title, edits, preferred }) => {
        const action = quickFix(title, document, found);
        action.edit = toWorkspaceEdit(document, edits);
        action.isPreferred = preferred;
        return action;
      }),
    );
    for (const [code, touchedOfKind] of new Map(touched.toReversed().map((found) => [found.code, found]))) {
      const fixable = findings.filter((found) => found.code === code && found.fixes.some((fix) => fix.preferred));
      if (fixable.length > 1) {
        const title = `Fix all of this kind in the ${check.isPartial ? 'visible part' : 'file'} (${fixable.length.toLocaleString('en')} × ${code})`;
        const action = quickFix(title, document, touchedOfKind);
        const edit = (): vscode.WorkspaceEdit | undefined =>
          document.version === version ? toWorkspaceEdit(document, fixAll(fixable)) : undefined;
        if (fixable.length > MOST_READY_FIXES) this.deferred.set(action, edit);
        else action.edit = edit();
        actions.push(action);
      }
      const ignore = quickFix(`Ignore this kind (${code})`, document, touchedOfKind);
      ignore.command = { command: IGNORE_COMMAND, title: ignore.title, arguments: [code, document.uri] };
      actions.push(ignore);
    }
    return actions;
  }

  resolveCodeAction(action: vscode.CodeAction): vscode.CodeAction {
    action.edit ??= this.deferred.get(action)?.();
    return action;
  }
}

function quickFix(title: string, document: vscode.TextDocument, found: Finding): vscode.CodeAction {
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  action.diagnostics = [toDiagnostic(document, found)];
  return action;
}
