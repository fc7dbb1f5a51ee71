import * as vscode from 'vscode';

const KIND = vscode.DocumentDropOrPasteEditKind.Empty.append('urlLens');

const CHOICES = {
  encodeComponent: 'Insert URL-Encoded',
  encodeForm: 'Insert URL-Encoded as a Form Value',
  decodeComponent: 'Insert URL-Decoded',
  decodeForm: 'Insert URL-Decoded as a Form Value',
};

export function register(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.languages.registerDocumentPasteEditProvider(
      '*',
      { provideDocumentPasteEdits },
      { providedPasteEditKinds: Object.keys(CHOICES).map((id) => KIND.append(id)), pasteMimeTypes: ['text/plain'] },
    ),
  );
}

async function provideDocumentPasteEdits(
  document: vscode.TextDocument,
  _ranges: readonly vscode.Range[],
  data: vscode.DataTransfer,
  { triggerKind, only }: vscode.DocumentPasteEditContext,
): Promise<vscode.DocumentPasteEdit[]> {
  // An ordinary paste is never touched.
  if (triggerKind !== vscode.DocumentPasteTriggerKind.PasteAs) return [];
  const { convertPasted } = await import('./convertPasted');
  const pasted = (await data.get('text/plain')?.asString()) ?? '';
  const text = pasted.replace(/\r?\n$/, '');
  const offered = new Set([text]);
  return Object.entries(CHOICES).flatMap(([id, title]) => {
    const result = convertPasted(id, text, document);
    const kind = KIND.append(id);
    // A key binding that names a kind always gets it.
    if (!result.ok || (offered.has(result.text) && only?.value !== kind.value)) return [];
    offered.add(result.text);
    const edit = new vscode.DocumentPasteEdit(result.text + pasted.slice(text.length), title, kind);
    edit.yieldTo = [vscode.DocumentDropOrPasteEditKind.Text];
    return [edit];
  });
}
