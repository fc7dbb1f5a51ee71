import * as vscode from 'vscode';
import { type Chain, editableLayers } from '../../core/layers/editableLayers';
import { editableTextOf, extensionFor } from '../../core/layers/editableText';
import { excerpt } from '../../core/text/characters';
import { showWarning, withoutIcons } from '../messages';
import { type Place, placeOf, subjectOf } from '../place';
import { readAhead } from '../worker/readAhead';
import { openDecoded } from './decodedDocument';
import { type FoundLayers, layersUnder } from './layersUnder';

export async function editDecoded(argument?: unknown): Promise<void> {
  const subject = subjectOf(argument);
  if (!subject || !(await readAhead('Edit Decoded', subject))) return;
  const place = placeOf(subject.document, subject.ranges[0]);
  const found = layersUnder(subject.document, subject.ranges[0]);
  const chains = found ? editableLayers(found.root, found.focus) : [];
  if (!found || chains.length === 0) return explainNoLayer(found, place);
  const chain = chains.length === 1 ? chains[0] : await pickLayer(chains, found);
  // The document may have changed while the picker was open.
  const layer = chain?.at(-1);
  if (!chain || !layer || !subjectOf(place)) return;
  const editable = editableTextOf(found.value.show(layer.text), found.root.text);
  await openDecoded(subject.document, found, chain, {
    name: `${layer.kind}.${extensionFor(layer)}`,
    editable: { ...editable, restore: (saved) => found.value.hide(editable.restore(saved), layer.text) },
    hint: 'Save to write this back to its source.',
  });
}

async function pickLayer(chains: readonly Chain[], { value }: FoundLayers): Promise<Chain | undefined> {
  const items = chains.map((chain) => ({
    label: withoutIcons(excerpt(value.show(chain.at(-1)?.text ?? ''), 100)) || '(empty)',
    detail: withoutIcons(chain.map(({ label }) => label).join(' › ')),
    chain,
  }));
  const options = {
    title: 'Edit Decoded',
    placeHolder: 'Pick the layer to edit, innermost first',
    matchOnDetail: true,
  };
  return (await vscode.window.showQuickPick(items, options))?.chain;
}

function explainNoLayer(found: FoundLayers | undefined, place: Place): void {
  const binary = found?.root.children.find(({ kind }) => kind === 'binary');
  if (binary) {
    showWarning(`This is not text: it is ${binary.detail}.`, {
      'Show Hex': () => vscode.commands.executeCommand('urlLens.showHex', place),
      'Save as File…': () => vscode.commands.executeCommand('urlLens.saveBytes', place),
    });
  } else {
    showWarning(found?.root.limit ?? 'There is nothing encoded here. Put the cursor in a URL or an encoded value.');
  }
}
