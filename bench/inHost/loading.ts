// Runs inside the editor, as an extension with our manifest that does nothing but load copies of the bundles.
import { appendFileSync, cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { report } from '../../test/integration/support/report';
import { figure, inTurns, timed } from '../measure';

let context: vscode.ExtensionContext;
let copies = 0;

export function activate(given: vscode.ExtensionContext): void {
  context = given;
}

async function load(name: string, activates: boolean): Promise<number> {
  const folder = join(context.extensionPath, `copy-${++copies}`);
  cpSync(join(context.extensionPath, name), folder, { recursive: true });
  // The engine would reuse its work on a source that it has seen.
  for (const file of readdirSync(folder)) appendFileSync(join(folder, file), `\n// ${copies}`);
  const copy = join(folder, 'extension.js');
  const subscriptions: vscode.Disposable[] = [];
  const ms = await timed(() => {
    const bundle = createRequire(copy)(copy);
    if (activates) bundle.activate(Object.create(context, { subscriptions: { value: subscriptions } }));
  });
  vscode.Disposable.from(...subscriptions).dispose();
  await new Promise((resolve) => setTimeout(resolve, 300));
  return ms;
}

export async function run(): Promise<void> {
  await vscode.extensions.getExtension('url-lens.url-lens')?.activate();
  await new Promise((resolve) => setTimeout(resolve, 5000));
  const times = await inTurns(
    11,
    () => load('lazy', true),
    () => load('eager', false),
  );
  report(JSON.stringify(figure('Loading and activating / loading everything eagerly', '≤ 0.2', ...times)));
}
