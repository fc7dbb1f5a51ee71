import * as vscode from 'vscode';
import { type HoverAction, renderHover } from '../../core/views/hover/render';
import { glimpseAt } from '../../core/source/glimpse';
import { shiftSpan } from '../../core/text/span';
import { rangeOf } from '../documents';
import { placeOf } from '../place';
import { setting } from '../settings';
import { glanceAt } from '../targets';

const COMMANDS: Record<HoverAction, string> = {
  copy: 'urlLens.copyDecoded',
  replace: 'urlLens.replaceDecoded',
  edit: 'urlLens.editDecoded',
  inspect: 'urlLens.inspect',
};

export function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  if (!setting('hover', document)) return undefined;
  const pointer = document.offsetAt(position);
  const excerpt = glanceAt(document, pointer);
  const glimpse = glimpseAt(excerpt.source, pointer - excerpt.start);
  if (!glimpse) return undefined;

  const markdown = renderHover({
    ...glimpse,
    charset: setting('charset', document),
    isCut: glimpse.isCut || excerpt.isCut(glimpse.span),
    target: (action, charset) =>
      commandLink(COMMANDS[action], placeOf(document, position), ...(charset ? [charset] : [])),
  });
  if (markdown === undefined) return undefined;
  const contents = new vscode.MarkdownString(markdown);
  contents.isTrusted = { enabledCommands: Object.values(COMMANDS) };
  return new vscode.Hover(contents, rangeOf(document, shiftSpan(glimpse.span, excerpt.start)));
}

function commandLink(command: string, ...args: unknown[]): string {
  // The editor percent-decodes the arguments twice, and an address may hold a % of its own.
  const json = JSON.stringify(args).replaceAll('%', '\\u0025');
  return `command:${command}?${encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29')}`;
}
