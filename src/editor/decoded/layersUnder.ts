import type * as vscode from 'vscode';
import { isLayerSpan } from '../../core/layers/editableLayers';
import type { LayerNode } from '../../core/layers/layer';
import { openLayers } from '../../core/layers/tree';
import type { HostEscaping } from '../../core/source/token';
import { setting } from '../settings';
import { targetRange, tokenUnder } from '../targets';

/** The layer tree of a stretch of a document. */
export interface FoundLayers {
  root: LayerNode;
  /** Where the root's text starts in the document. */
  start: number;
  /** The offset in the root's text that the user points at; absent if they mean all of it. */
  focus?: number;
}

/** The tree of a selection or, if that is empty or is one part of a URL, of the whole thing that it stands in. */
export function layersUnder(document: vscode.TextDocument, selection: vscode.Range): FoundLayers | undefined {
  const open = (range: vscode.Range, escaping?: HostEscaping, pointer?: number): FoundLayers => {
    const start = document.offsetAt(range.start);
    const focus = pointer === undefined ? undefined : pointer - start;
    const root = openLayers(document.getText(range), { charset: setting('charset', document), escaping, focus });
    return { root, start, focus };
  };
  const pointer = document.offsetAt(selection.start);
  const token = tokenUnder(document, selection.start);
  const range = targetRange(document, selection, 'token');
  if (!range) return undefined;
  if (token?.range.isEqual(range)) return open(range, token.escaping, selection.isEmpty ? pointer : undefined);
  if (selection.isEmpty) {
    const isJsonString = document.languageId.startsWith('json') && document.getText(range).includes('\\');
    return open(range, isJsonString ? 'json' : undefined, pointer);
  }
  if (token?.range.contains(range)) {
    const whole = open(token.range, token.escaping, pointer);
    const selected = { start: pointer - whole.start, end: document.offsetAt(range.end) - whole.start };
    if (isLayerSpan(whole.root, selected)) return whole;
  }
  return open(range);
}
