import * as vscode from 'vscode';
import { type HoverAction, renderHover } from '../../core/views/hover/render';
import { deservesHover, tokenAt } from '../../core/source/tokens';
import { textOf } from '../../core/text/span';
import { placeOf } from '../place';
import { setting } from '../settings';
import { lineWindow } from '../targets';

const COMMANDS: Record<HoverAction, string> = {
  copy: 'urlLens.copyDecoded',
  replace: 'urlLens.replaceDecoded',
  edit: 'urlLens.editDecoded',
  inspect: 'urlLens.inspect',
};

/** Enough for nearly every token, and cheap to scan however long the line is. */
const FIRST_WINDOW = 4096;

export function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  if (!setting('hover', document)) return undefined;
  const { languageId } = document;
  let window = lineWindow(document, position, FIRST_WINDOW);
  let token = tokenAt(window.text, window.offset, languageId);
  if (window.isCut(token ?? window.wordAround())) {
    window = lineWindow(document, position);
    token = tokenAt(window.text, window.offset, languageId);
  }
  if (!token) return undefined;

  const markdown = renderHover({
    text: textOf(window.text, token),
    offset: window.offset - token.start,
    escaping: token.escaping,
    charset: setting('charset', document),
    isEncoded: deservesHover(window.text, token, languageId),
    isCut: window.isCut(token),
    target: (action, charset) =>
      commandLink(COMMANDS[action], placeOf(document, position), ...(charset ? [charset] : [])),
  });
  if (markdown === undefined) return undefined;
  const contents = new vscode.MarkdownString(markdown);
  contents.isTrusted = { enabledCommands: Object.values(COMMANDS) };
  return new vscode.Hover(contents, window.rangeOf(token));
}

function commandLink(command: string, ...args: unknown[]): string {
  // The editor percent-decodes the arguments twice, and an address may hold a % of its own.
  const json = JSON.stringify(args).replaceAll('%', '\\u0025');
  return `command:${command}?${encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29')}`;
}
