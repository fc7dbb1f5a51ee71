import type * as vscode from 'vscode';
import { isLayerSpan, openParameterLine } from '../../core/layers/editableLayers';
import type { LayerNode } from '../../core/layers/layer';
import { openLayers } from '../../core/layers/tree';
import { openedAt } from '../../core/source/glimpse';
import { Value } from '../../core/source/value';
import { spanOf } from '../documents';
import { setting } from '../settings';
import { sourceOf, targetOf } from '../targets';

/** The language of Edit URL's documents. */
const URL_LINES = 'url-lens-url';

/** The layer tree of a value in a document. */
export interface FoundLayers {
  root: LayerNode;
  /** Its text is the root's. */
  value: Value;
  /** The offset in the root's text that the user points at; absent if they mean all of it. */
  focus?: number;
}

/** The tree of a selection or, if that is empty or is one part of a URL, of the whole thing that it stands in. */
export function layersUnder(document: vscode.TextDocument, selection: vscode.Range): FoundLayers | undefined {
  const isInUrlLines = document.languageId === URL_LINES && selection.isEmpty;
  return (isInUrlLines ? layersOfLine(document, selection.start) : undefined) ?? layersOfToken(document, selection);
}

function layersOfLine(document: vscode.TextDocument, position: vscode.Position): FoundLayers | undefined {
  const value = new Value(document.getText(), spanOf(document, document.lineAt(position).range));
  const root = openParameterLine(value.text, { charset: setting('charset', document), focus: position.character });
  return root && { root, value, focus: Math.max(position.character, root.children[0]?.span.start ?? 0) };
}

function layersOfToken(document: vscode.TextDocument, selection: vscode.Range): FoundLayers | undefined {
  const pointer = document.offsetAt(selection.start);
  const open = (value: Value, isPointed: boolean): FoundLayers => {
    const focus = isPointed ? value.offsetOf(pointer) : undefined;
    return { root: openLayers(value.text, { charset: setting('charset', document), focus }), value, focus };
  };
  const token = openedAt(sourceOf(document), pointer);
  const value = (selection.isEmpty && token) || targetOf(document, selection, 'token');
  if (!value) return undefined;
  if (token && token.start <= value.start && value.end <= token.end && token.text !== value.text) {
    const whole = open(token, true);
    if (isLayerSpan(whole.root, { start: token.offsetOf(value.start), end: token.offsetOf(value.end) })) return whole;
  }
  return open(value, selection.isEmpty);
}
