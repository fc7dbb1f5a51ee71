import * as vscode from 'vscode';
import type { Finding } from '../../core/checks/findings';
import { LIMITS } from '../../core/text/limits';
import { rangeOf } from '../documents';

export const SOURCE = 'URL Lens';

const SEVERITIES = { warning: 'Warning', information: 'Information', hint: 'Hint' } as const;

/** Past the limit the gravest are kept, and the last of them says so. */
export function toDiagnostics(document: vscode.TextDocument, findings: readonly Finding[]): vscode.Diagnostic[] {
  const diagnostics = Object.keys(SEVERITIES)
    .flatMap((severity) => findings.filter((found) => found.severity === severity))
    .slice(0, LIMITS.diagnosticsPerDocument)
    .sort((a, b) => a.start - b.start)
    .map((found) => toDiagnostic(document, found));
  const last = diagnostics.at(-1);
  if (last && findings.length > diagnostics.length) {
    const [shown, all] = [diagnostics, findings].map(({ length }) => length.toLocaleString('en'));
    last.message += ` Of this document's ${all} findings, only ${shown} are shown.`;
  }
  return diagnostics;
}

export function toDiagnostic(document: vscode.TextDocument, found: Finding): vscode.Diagnostic {
  const severity = vscode.DiagnosticSeverity[SEVERITIES[found.severity]];
  const diagnostic = new vscode.Diagnostic(rangeOf(document, found), found.message, severity);
  diagnostic.source = SOURCE;
  diagnostic.code = found.code;
  return diagnostic;
}
