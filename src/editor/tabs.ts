import * as vscode from 'vscode';

/** Shows a document where its tab is, or else beside the active one. An empty window is not split. */
export function showBeside(document: vscode.TextDocument): Thenable<vscode.TextEditor> {
  const { activeTab, viewColumn: active } = vscode.window.tabGroups.activeTabGroup;
  const viewColumn = tabsOf(document.uri)[0]?.group.viewColumn ?? (activeTab ? vscode.ViewColumn.Beside : active);
  return vscode.window.showTextDocument(document, { viewColumn, preview: false });
}

export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  return allTabs().filter((tab) => uriOf(tab)?.toString() === uri.toString());
}

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

export function uriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}
