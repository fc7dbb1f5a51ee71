import type { Charset } from '../codecs/charset';
import type { Span } from '../text/span';

/** A node of the tree, as the API gives it. */
export interface Layer {
  kind: string;
  label?: string;
  text: string;
  children: Layer[];
  /** Names a limit that cut this layer's children short. The root has it if any layer does. */
  limit?: string;
}

/** How a layer was read from its parent; see docs/layers.md. */
export type LayerKind =
  | 'text'
  | 'token'
  | 'scheme'
  | 'username'
  | 'password'
  | 'host'
  | 'port'
  | 'segment'
  | 'address'
  | 'query-name'
  | 'query-value'
  | 'fragment'
  | 'text-fragment'
  | 'media-type'
  | 'percent'
  | 'base64'
  | 'binary'
  | 'deflate'
  | 'zlib'
  | 'gzip'
  | 'jwt-header'
  | 'jwt-payload'
  | 'jwt-signature'
  | 'json-string'
  | 'json-value'
  | 'json-escapes'
  | 'html'
  | 'punycode';

/** A stretch of a text, read as a text of its own, with the way back. */
export interface Reading {
  text: string;
  /** The stretch of the parent's text that this layer was read from. */
  span: Span;
  /** Whether reading changed the text. If not, the layer is only a part split off its parent. */
  decoded: boolean;
  /** What must stand in `span` for the layer to hold this text, in the style found there. May throw a `Refusal`. */
  write(text: string): string;
  /** The offset in `text` for one counted from the start of `span`; undefined if there is no telling. */
  locate(offset: number): number | undefined;
}

/** A layer before its own children are opened. */
export interface Part extends Reading {
  kind: LayerKind;
  /** A short name for people: a parameter's name, a JSON path, or an encoding's name. */
  label: string;
  /** What the text means: a JWT's time as a date, or the size and type of bytes that are not text. */
  detail?: string;
  /** As a `data:` URI declares it. */
  mediaType?: string;
  /** Set if a signature covers this layer. */
  signedAs?: 'JWT' | 'URL';
}

export interface LayerNode extends Layer, Part {
  kind: LayerKind;
  label: string;
  children: LayerNode[];
}

/** What all the layers of one tree share. */
export interface Opening {
  charset: Charset;
  inflatableBytes: number;
}

/** Gives the parts of a layer's text in order, or undefined if the text is not of its kind. Refuses at a limit. */
export type Opener = (parent: Part, opening: Opening) => Iterable<Part> | undefined;
