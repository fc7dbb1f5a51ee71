import * as vscode from 'vscode';
import { readingsOf } from '../../core/files/readings';
import { excerpt } from '../../core/text/characters';
import { withoutIcons } from '../messages';

/** The charsets in which `sample` is valid, each with how it reads there. `others` follow the likeliest. */
export async function pickCharset(
  title: string,
  sample: Uint8Array,
  others: vscode.QuickPickItem[] = [],
): Promise<string | undefined> {
  const readings = readingsOf(sample);
  const items = (likely: boolean): vscode.QuickPickItem[] =>
    readings
      .filter(({ isLikely }) => isLikely === likely)
      .map(({ charset, text }) => ({ label: charset, description: withoutIcons(excerpt(text, 80)) }));
  const separator = (label: string): vscode.QuickPickItem => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const picked = await vscode.window.showQuickPick(
    [separator('likeliest'), ...items(true), separator('others'), ...others, ...items(false)],
    { title, placeHolder: 'Choose the charset in which the file reads right', ignoreFocusOut: true },
  );
  return picked?.label;
}
