import * as vscode from 'vscode';

type Handler = (...args: unknown[]) => unknown;

/** Registers a command whose code, the export `name` of a module, is loaded when it first runs. */
export function commandOnDemand<Name extends string>(
  id: string,
  load: () => Promise<Record<NoInfer<Name>, Handler>>,
  name: Name,
): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: unknown[]) => (await load())[name](...args));
}
