import type { Span } from '../text/span';

/** A node of the tree, as the API gives it. */
export interface Layer {
  kind: string;
  label?: string;
  text: string;
  children: Layer[];
}

export interface LayerNode extends Layer {
  children: LayerNode[];
  /** The stretch of the parent's text that this layer was read from. */
  span: Span;
}
