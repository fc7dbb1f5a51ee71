import { declaredCharset } from '../../codecs/bytes';
import { type Charset, UTF8 } from '../../codecs/charset';
import { splitDataUri } from '../../codecs/dataUri';
import type { LayerNode } from '../../layers/layer';
import { openLayers } from '../../layers/tree';
import { LIMITS } from '../../text/limits';
import { applyEdits, type Span, textOf } from '../../text/span';
import { contentSpan } from '../../url/content';
import { type Anatomy, anatomyOf } from './anatomy';

/** A URL or a bare query, with the charset of its escapes. */
export interface InspectedUrl {
  text: string;
  anatomy: Anatomy;
  charset: Charset;
}

export interface Inspection {
  /** Where a URL stands in the text, less any quotes and white space around it. */
  span?: Span;
  root: LayerNode;
  url?: InspectedUrl;
  /** The whole text for a new text of `root`, which is also that of `url`. */
  write: (changed: string) => string;
}

/** A URL that was pasted with the escapes of HTML or JSON still on it is read through them. */
export function inspect(text: string, charset: string): Inspection {
  const content = contentSpan(text);
  const span = anatomyOf(textOf(text, content)) && content;
  const outer = openLayers(span ? textOf(text, span) : text, { charset });
  if (!span) return { root: outer, write: (changed) => changed };
  const root = outer.children.find(({ kind }) => kind === 'html' || kind === 'json-escapes') ?? outer;
  const anatomy = anatomyIn(root);
  const url = anatomy && { text: root.text, anatomy, charset: declaredCharset(charset) ?? UTF8 };
  return { span, root, url, write: (changed) => applyEdits(text, [{ ...span, text: root.write(changed) }]) };
}

export function isTooLongToInspect(text: string): boolean {
  return text.length > (splitDataUri(text) ? LIMITS.inspectedDataUriCharacters : LIMITS.inspectedCharacters);
}

/** Whether Inspect has more to say of a text than that it is plain, if only that it is too long. */
export function hasSomethingToInspect(text: string, charset: string): boolean {
  if (text.length > LIMITS.inspectedCharacters) return true;
  const { url, root } = inspect(text, charset);
  return Boolean(url?.text) || root.children.length > 0;
}

/** The tree has the last word: a `data:` URI has no parts to speak of, and cookies only look like a query. */
function anatomyIn({ text, children: [first] }: LayerNode): Anatomy | undefined {
  const anatomy = splitDataUri(text) ? undefined : anatomyOf(text);
  const isOtherFormat = first && !['query-name', 'token', 'percent'].includes(first.kind);
  return anatomy?.shape === 'query' && isOtherFormat ? undefined : anatomy;
}
