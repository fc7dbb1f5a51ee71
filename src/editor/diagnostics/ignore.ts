import * as vscode from 'vscode';
import { FINDING_CODES } from '../../core/checks/findings/codes';
import { showStatus, showWarning } from '../messages';

export const IGNORE_COMMAND = 'urlLens.ignoreFinding';

/** Adds a code to the list that is in force for a document, since a list at any other level would be overridden. */
export async function ignoreFinding(code: unknown, uri?: unknown): Promise<void> {
  const known = FINDING_CODES.find((candidate) => candidate === code);
  if (!known) {
    showWarning(`Give the code of the finding to ignore: ${FINDING_CODES.join(', ')}.`);
    return;
  }
  const document =
    uri instanceof vscode.Uri
      ? vscode.workspace.textDocuments.find((candidate) => candidate.uri.toString() === uri.toString())
      : vscode.window.activeTextEditor?.document;
  const configuration = vscode.workspace.getConfiguration('urlLens', document);
  const levels = configuration.inspect<string[]>('ignoredFindings');
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const strongestFirst = [
    [levels?.workspaceFolderLanguageValue, WorkspaceFolder, true],
    [levels?.workspaceLanguageValue, Workspace, true],
    [levels?.globalLanguageValue, Global, true],
    [levels?.workspaceFolderValue, WorkspaceFolder, false],
    [levels?.workspaceValue, Workspace, false],
  ] as const;
  const [list = [], target, inLanguage] = strongestFirst.find(([value]) => value) ?? [
    levels?.globalValue,
    Global,
    false,
  ];
  try {
    await configuration.update('ignoredFindings', [...new Set([...list, known])], target, inLanguage);
    showStatus(`${known} is now in the setting urlLens.ignoredFindings.`);
  } catch (error) {
    showWarning(`The setting urlLens.ignoredFindings was not changed. ${error instanceof Error ? error.message : ''}`);
  }
}
