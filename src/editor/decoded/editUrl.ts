import * as vscode from 'vscode';
import { declaredCharset } from '../../core/codecs/bytes';
import { chainToUrl } from '../../core/layers/editableLayers';
import { editableUrlOf, TOO_LONG_TO_EDIT } from '../../core/layers/editableUrl';
import { LIMITS } from '../../core/text/limits';
import { Refusal } from '../../core/text/result';
import { showWarning } from '../messages';
import { placeOf, subjectOf } from '../place';
import { setting } from '../settings';
import { overlongToken, readAhead } from '../worker/readAhead';
import { openDecoded } from './decodedDocument';
import { layersUnder } from './layersUnder';

export async function editUrl(argument?: unknown): Promise<void> {
  const subject = subjectOf(argument);
  if (!subject) return;
  const overlong = await overlongToken('Edit URL', subject, LIMITS.editedUrlCharacters);
  if (overlong) return showWarning(TOO_LONG_TO_EDIT);
  if (overlong === false || !(await readAhead('Edit URL', subject))) return;
  const { document, ranges } = subject;
  const found = layersUnder(document, ranges[0]);
  const chain = found && chainToUrl(found.root, found.focus);
  if (!found || !chain) {
    const place = placeOf(document, ranges[0]);
    const editDecoded = { 'Edit Decoded': () => vscode.commands.executeCommand('urlLens.editDecoded', place) };
    const isEncoded = found?.root.children.some(({ decoded }) => decoded);
    return showWarning('There is no URL or form body here. Put the cursor in one.', isEncoded ? editDecoded : {});
  }
  const url = chain.at(-1) ?? found.root;
  const beforeFragment = (text: string): string | undefined => text.split('#', 1)[0];
  try {
    const lines = editableUrlOf(url.text, declaredCharset(setting('charset', document)));
    await openDecoded(document, found, chain, {
      // The manifest gives a file of this name its language.
      name: 'URL parameters',
      editable: {
        ...lines,
        text: found.value.show(lines.text),
        restore: (saved) => lines.restore(found.value.hide(saved, lines.text)),
      },
      hint: 'Save to write the URL back.',
      changedParts: (text) => (beforeFragment(text) === beforeFragment(url.text) ? [] : url.children.slice(0, 1)),
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    showWarning(error.message);
  }
}
