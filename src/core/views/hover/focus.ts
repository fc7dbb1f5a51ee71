// What a hover is about: the layers under the pointer, and the one value that it leads with.
import { type Charset, UTF8 } from '../../codecs/charset';
import { declaredCharset } from '../../codecs/bytes';
import { readEscapedCharacter } from '../../codecs/escapedCharacter';
import { hasEscape, percentDecode } from '../../codecs/percentDecode';
import type { LayerNode } from '../../layers/layer';
import { writeThrough } from '../../layers/replace';
import { contentOf, type LayerOptions, layersAlong, openLayers, pathAt } from '../../layers/tree';
import { applyEdits, textOf } from '../../text/span';
import { attempt, type Result } from '../../text/result';

export interface Focus {
  root: LayerNode;
  content: LayerNode;
  /** The layers below `content` that the pointer is in, outermost first. */
  path: LayerNode[];
  /** The innermost encoded layer under the pointer. Absent if the pointer is on a plain part of a URL. */
  lead?: LayerNode;
  /** The decoded value that the hover leads with. */
  value: string;
  charset: Charset;
}

/** Escapes that are not valid in the charset make a layer encoded, though reading it changed nothing. */
export function isEncoded(layer: LayerNode): boolean {
  return layer.decoded || layer.kind === 'binary' || (layer.children.length === 0 && hasEscape(layer.text));
}

export function focusOn(text: string, offset: number, options: LayerOptions): Focus {
  const root = openLayers(text, { ...options, focus: offset });
  const content = contentOf(root);
  const under = (layersAlong(root, pathAt(root, offset)) ?? []).filter((layer) => layer !== content);
  const path = throughWholeLayers(content, meantLayers(content, under));
  const charset = declaredCharset(options.charset) ?? UTF8;
  const wholeDecoded = percentDecode(content.text, { charset }).text;
  const lead = path.findLast(isEncoded) ?? (hasEscape(content.text) ? undefined : longestEncoded(content));
  const value = lead?.text ?? wholeDecoded;
  const fullPath = lead && !path.includes(lead) ? pathTo(content, lead) : path;
  return { root, content, path: fullPath, lead, value, charset };
}

/** A pointer on a parameter's plain name means its value, and one on a JWT's other sections its payload. */
function meantLayers(content: LayerNode, path: LayerNode[]): LayerNode[] {
  for (const [depth, layer] of path.entries()) {
    const siblings = (path[depth - 1] ?? content).children;
    const next = siblings[siblings.indexOf(layer) + 1];
    const value = layer.kind === 'query-name' && !isEncoded(layer) && next?.kind === 'query-value' ? next : undefined;
    const meant = value ?? siblings.find(({ kind }) => kind === 'jwt-payload');
    if (meant && meant !== layer) return [...path.slice(0, depth), meant];
  }
  return path;
}

/** Goes on into each layer that is the whole of its parent, where the pointer's place could not be followed. */
function throughWholeLayers(content: LayerNode, path: LayerNode[]): LayerNode[] {
  const inner = wholeLayerOf(path.at(-1) ?? content);
  return inner ? throughWholeLayers(content, [...path, inner]) : path;
}

function wholeLayerOf({ text, children: [only, second] }: LayerNode): LayerNode | undefined {
  return only?.decoded && !second && only.span.end - only.span.start === text.length ? only : undefined;
}

function innermostOf(layer: LayerNode): LayerNode {
  const inner = wholeLayerOf(layer);
  return inner ? innermostOf(inner) : layer;
}

function longestEncoded({ children }: LayerNode): LayerNode | undefined {
  const found = children.flatMap((child) => (isEncoded(child) ? innermostOf(child) : (longestEncoded(child) ?? [])));
  return found.sort((one, other) => other.text.length - one.text.length)[0];
}

function pathTo({ children }: LayerNode, target: LayerNode): LayerNode[] {
  for (const child of children) {
    const rest = pathTo(child, target);
    if (child === target || rest.length > 0) return [child, ...rest];
  }
  return [];
}

/**
 * The token with the outermost encoded part under the pointer decoded, or with one pass over all of it if the pointer
 * is on none. A JWT or a data URI gives way to its content.
 */
export function withFocusDecoded({ root, content, path, lead, value }: Focus): Result {
  return attempt(() => {
    const outer = path.find(isEncoded);
    let text = value;
    if (lead && outer) {
      const chain = [content, ...path.slice(0, path.indexOf(outer))];
      // A section of a JWT, or the body of a data URI, means nothing amid its undecoded siblings.
      if (outer.kind.startsWith('jwt') || chain.at(-1)?.children[0]?.kind === 'media-type') {
        text = spliceAlong(chain, innermostOf(outer).text);
      } else text = spliceAlong([...chain, outer], innermostOf(outer).text);
    }
    return content === root ? { text, notes: [] } : writeThrough([root, content], text);
  });
}

/** Puts `text` in the last layer's place as it is, with no encoding. */
function spliceAlong(layers: readonly LayerNode[], text: string): string {
  const [parent, layer] = layers.slice(-2);
  if (!parent || !layer) return text;
  return spliceAlong(layers.slice(0, -1), applyEdits(parent.text, [{ ...layer.span, text }]));
}

export interface PointedCharacter {
  escape: string;
  character: string;
}

/** The innermost escape under the pointer, and the character that it stands for. */
export function characterAt({ root, content, path, charset }: Focus, offset: number): PointedCharacter | undefined {
  let found: PointedCharacter | undefined;
  let parent = root;
  let at: number | undefined = offset;
  for (const layer of content === root ? path : [content, ...path]) {
    if (at === undefined || at < layer.span.start || at > layer.span.end) break;
    const written = textOf(parent.text, layer.span);
    at -= layer.span.start;
    const escape = layer.decoded ? escapeAround(written, at, charset) : undefined;
    const inner: number | undefined = layer.locate(at);
    // A query may name a charset of its own, in which case ours reads something else.
    if (escape && inner !== undefined && layer.text.startsWith(escape.character, inner)) found = escape;
    [parent, at] = [layer, inner];
  }
  return found;
}

function escapeAround(written: string, offset: number, charset: Charset): PointedCharacter | undefined {
  const wanted = Math.min(offset, written.length - 1);
  for (let start = written.indexOf('%'); start >= 0 && start <= wanted;) {
    const { end = start + 1, text } = readEscapedCharacter(written, start, charset) ?? {};
    if (wanted < end) return text === undefined ? undefined : { escape: written.slice(start, end), character: text };
    start = written.indexOf('%', end);
  }
  return undefined;
}
