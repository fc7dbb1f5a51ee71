import * as vscode from 'vscode';
import {
  base64Bytes,
  describeBytes,
  type EncodedBytes,
  encodedBytes,
  hexBytes,
  hexDump,
} from '../../core/codecs/bytes';
import { layersAlong, pathAt } from '../../core/layers/tree';
import { noteForError } from '../../core/text/result';
import { layersUnder } from '../decoded/layersUnder';
import { showInMemory } from '../decoded/memoryFiles';
import { noteForFault } from '../files/faults';
import { nameOf } from '../files/workspaceStore';
import { showStatus, showWarning } from '../messages';
import { type Subject, subjectOf } from '../place';
import { targetOf } from '../targets';

const DUMPED_BYTES = 2 ** 20;

/** `operation` is the id of the one that refused the bytes: `cafe` is both hex and Base64. */
export async function showHex(place?: unknown, operation?: unknown): Promise<void> {
  const subject = subjectOf(place);
  const content = subject && bytesIn(subject, operation);
  if (!content) return;
  const cut = content.bytes.length > DUMPED_BYTES ? '. The first 1 MiB is shown; save them as a file for all' : '';
  await showInMemory(
    'bytes.txt',
    `${describeBytes(content)}${cut}\n\n${hexDump(content.bytes.subarray(0, DUMPED_BYTES))}`,
  );
}

export async function saveBytes(place?: unknown, operation?: unknown): Promise<void> {
  const subject = subjectOf(place);
  const content = subject && bytesIn(subject, operation);
  if (!subject || !content) return;
  const { uri } = subject.document;
  const isInFolder = uri.scheme === 'file' || vscode.workspace.getWorkspaceFolder(uri) !== undefined;
  const folder = isInFolder ? vscode.Uri.joinPath(uri, '..') : vscode.workspace.workspaceFolders?.[0]?.uri;
  const target = await vscode.window.showSaveDialog({
    title: `Save ${describeBytes(content)}`,
    defaultUri: folder && vscode.Uri.joinPath(folder, `decoded.${content.extension ?? 'bin'}`),
  });
  if (!target) return;
  try {
    await vscode.workspace.fs.writeFile(target, content.bytes);
    showStatus(`Saved ${describeBytes(content)} as ${nameOf(target)}.`);
  } catch (error) {
    showWarning(`Cannot save ${nameOf(target)}. ${noteForFault(error).message}`);
  }
}

/** The bytes of the outermost layer there that is Base64, hex or a `data:` URI. Tells the user if none is. */
function bytesIn({ document, ranges: [range] }: Subject, operation: unknown): EncodedBytes | undefined {
  const read = operation === 'decodeBase64' ? base64Bytes : operation === 'decodeHex' ? hexBytes : encodedBytes;
  const { root, focus } = layersUnder(document, range) ?? {};
  const inner = (root && focus !== undefined && layersAlong(root, pathAt(root, focus))) || [];
  const texts = [
    range.isEmpty ? root?.text : targetOf(document, range, 'token')?.text,
    ...inner.map(({ text }) => text),
  ];
  let problem = 'Select Base64, hex or a data: URI first.';
  for (const text of texts) {
    try {
      if (text?.trim()) return read(text);
    } catch (error) {
      problem = noteForError(error).message;
    }
  }
  showWarning(problem);
  return undefined;
}
