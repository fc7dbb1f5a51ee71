import * as vscode from 'vscode';

const KIND = vscode.DocumentDropOrPasteEditKind.Empty.append('urlLens');
const SETTING = 'urlLens.pasteAs';

const CHOICES = {
  encodeComponent: 'Insert URL-Encoded',
  encodeForm: 'Insert URL-Encoded as a Form Value',
  decodeComponent: 'Insert URL-Decoded',
  decodeForm: 'Insert URL-Decoded as a Form Value',
};

/** The editor makes an ordinary paste wait for every provider that "Paste As…" can reach, hence the setting. */
export function register(context: vscode.ExtensionContext): void {
  let provider: vscode.Disposable | undefined;
  const followSetting = (): void => {
    provider?.dispose();
    provider = vscode.workspace.getConfiguration().get(SETTING) ? registerProvider() : undefined;
  };
  followSetting();
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTING) && followSetting()),
    { dispose: () => void provider?.dispose() },
  );
}

function registerProvider(): vscode.Disposable {
  return vscode.languages.registerDocumentPasteEditProvider(
    '*',
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: Object.keys(CHOICES).map((id) => KIND.append(id)), pasteMimeTypes: ['text/plain'] },
  );
}

async function provideDocumentPasteEdits(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  data: vscode.DataTransfer,
  { triggerKind, only }: vscode.DocumentPasteEditContext,
): Promise<vscode.DocumentPasteEdit[]> {
  // An ordinary paste is never touched.
  if (triggerKind !== vscode.DocumentPasteTriggerKind.PasteAs) return [];
  const { convertPasted, verbatimEdit } = await import('./convertPasted');
  const pasted = (await data.get('text/plain')?.asString()) ?? '';
  const text = pasted.replace(/\r?\n$/, '');
  const offered = new Set([text]);
  const converted = await Promise.all(
    Object.entries(CHOICES).map(async ([id, title]) => ({
      id,
      title,
      result: await convertPasted(id, text, document),
    })),
  );
  return converted.flatMap(({ id, title, result }) => {
    const kind = KIND.append(id);
    // A key binding that names a kind always gets it.
    if (!result.ok || (offered.has(result.text) && only?.value !== kind.value)) return [];
    offered.add(result.text);
    const edit = new vscode.DocumentPasteEdit('', title, kind);
    edit.additionalEdit = verbatimEdit(document, ranges, result.text + pasted.slice(text.length));
    edit.yieldTo = [vscode.DocumentDropOrPasteEditKind.Text];
    return [edit];
  });
}
