import * as vscode from 'vscode';
import { type Finding, fixAll } from '../../core/checks/findings/finding';
import type { OfferedFix } from './applyFix';
import { IGNORE_COMMAND } from './ignore';
import { SOURCE, toDiagnostic } from './report';
import type { Watcher } from './watcher';

/** With everything selected, a menu of each finding's fixes would be of no use. */
const MOST_FINDINGS = 20;

export const FIX_COMMAND = 'urlLens.applyFix';

export class QuickFixes implements vscode.CodeActionProvider {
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

    const offer = (title: string, found: Finding, edits: OfferedFix['edits']): vscode.CodeAction => {
      const action = quickFix(title, document, found);
      action.command = { command: FIX_COMMAND, title, arguments: [{ document, version, edits } satisfies OfferedFix] };
      return action;
    };
    const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    const touched = findings.filter((found) => found.start <= end && start <= found.end);
    const actions = touched.slice(0, MOST_FINDINGS).flatMap((found) =>
      found.fixes.map(({ title, edits, preferred }) => {
        const action = offer(title, found, () => edits);
        action.isPreferred = preferred;
        return action;
      }),
    );
    for (const [code, touchedOfKind] of new Map(touched.toReversed().map((found) => [found.code, found]))) {
      const fixable = findings.filter((found) => found.code === code && found.fixes.some((fix) => fix.preferred));
      if (fixable.length > 1) {
        const title = `Fix all of this kind in the ${check.isPartial ? 'visible part' : 'file'} (${fixable.length.toLocaleString('en')} × ${code})`;
        actions.push(offer(title, touchedOfKind, () => fixAll(fixable)));
      }
      const ignore = quickFix(`Ignore this kind (${code})`, document, touchedOfKind);
      ignore.command = { command: IGNORE_COMMAND, title: ignore.title, arguments: [code, document.uri] };
      actions.push(ignore);
    }
    return actions;
  }
}

function quickFix(title: string, document: vscode.TextDocument, found: Finding): vscode.CodeAction {
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  action.diagnostics = [toDiagnostic(document, found)];
  return action;
}
