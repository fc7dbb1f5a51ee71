// Runs inside the editor: how long each kind of command holds the extension host in a document of 10 MB.
import * as vscode from 'vscode';
import {
  closeEverything,
  roundTrip,
  run as runCommand,
  select,
  writeFile,
} from '../../test/integration/support/editor';
import { report } from '../../test/integration/support/report';
import { accessLog, LARGE_SHAPES, repeated } from '../inputs';
import { figure, isChosen, LONGEST_HOLD_MS } from '../measure';
import { longestOwnHold } from './ownHold';

const SIZE = 10_000_000;
const LINK = 'https://example.com/?next=%2Fa%2520b';

/** By file name. The cursor stands near the end, except in the log, which is selected whole. */
const DOCUMENTS: Record<string, () => string> = {
  'access.log': () => accessLog(),
  'source.ts': () => repeated(SIZE, '', `fetch("${LINK}");\n`),
  'one-url.txt': () => LARGE_SHAPES['many parameters'](SIZE) + '&next=%2Fa%2520b',
  'data-uri.json': () => JSON.stringify({ icon: LARGE_SHAPES['a data: URI'](SIZE) }),
  'json-in-json.json': () => JSON.stringify({ body: `[${LARGE_SHAPES.JSON(SIZE * 0.8)},"${LINK}"]` }),
};

type Work = (editor: vscode.TextEditor) => unknown;
const command = (id: string, ...args: unknown[]): [string, Work] => [id, () => runCommand(id, ...args)];

/** The last one changes the document. Every operation's command takes the way that Decode Component's does. */
const WORKS: [string, Work][] = [
  [
    'hover',
    ({ document, selection }) =>
      vscode.commands.executeCommand('vscode.executeHoverProvider', document.uri, selection.active),
  ],
  ['lenses', ({ document }) => vscode.commands.executeCommand('vscode.executeCodeLensProvider', document.uri)],
  ...['checkSafety', 'compare', 'showHex', 'copyDecoded', 'editDecoded', 'editUrl', 'inspect', 'convert'].map((id) =>
    command(id),
  ),
  ['fileToDataUri', ({ document }) => runCommand('fileToDataUri', document.uri)],
  command('pickParams'),
  command('decodeComponent'),
];

/** Dismisses each picker that the work opens. */
async function unattended(work: () => unknown): Promise<void> {
  const timer = setInterval(() => void vscode.commands.executeCommand('workbench.action.closeQuickOpen'), 300);
  try {
    await work();
    await roundTrip();
  } finally {
    clearInterval(timer);
  }
}

async function closeAllBut({ uri }: vscode.TextDocument): Promise<void> {
  const tabs = (): vscode.Tab[] => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  const isOther = ({ input }: vscode.Tab): boolean =>
    !(input instanceof vscode.TabInputText && input.uri.path === uri.path);
  while (tabs().some((tab) => isOther(tab) && tab.isActive && tab.group.isActive)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeSidebar');
}

export async function run(): Promise<void> {
  await vscode.extensions.getExtension('url-lens.url-lens')?.activate();
  for (const [name, make] of Object.entries(DOCUMENTS)) {
    const titleOf = (id: string): string => `Longest own hold / 100 ms: ${id} in ${name}`;
    const works = WORKS.filter(([id]) => isChosen(titleOf(id)));
    if (works.length === 0) continue;
    const text = make();
    const document = await vscode.workspace.openTextDocument(await writeFile(name, text));
    for (const [id, work] of works) {
      const editor = await vscode.window.showTextDocument(document, {
        viewColumn: vscode.ViewColumn.One,
        preview: false,
      });
      // A new version, so that the command finds nothing read already.
      await editor.edit((edit) => edit.insert(document.positionAt(Infinity), '\n'));
      const cursor = document.positionAt(text.length - 12);
      await select(editor, [new vscode.Selection(name.endsWith('.log') ? new vscode.Position(0, 0) : cursor, cursor)]);
      await vscode.env.clipboard.writeText(LINK);
      const { ms, withEditorMs } = await longestOwnHold(() => unattended(() => work(editor)));
      const detail = `${Math.round(ms)} ms; ${Math.round(withEditorMs)} ms with the editor's calls`;
      report(JSON.stringify({ ...figure(titleOf(id), '≤ 1', ms, LONGEST_HOLD_MS), detail }));
      await closeAllBut(document);
    }
    await closeEverything();
  }
}
