import type { LayerNode } from '../../layers/layer';

export type SafetyCode =
  | 'password-in-url'
  | 'script-scheme'
  | 'path-traversal'
  | 'markup'
  | 'control-character'
  | 'off-site-redirect'
  | 'look-alike-host'
  | 'disguised-host';

/** A layer, with those that it lies in, outermost first. */
export interface Visit {
  layer: LayerNode;
  ancestors: readonly LayerNode[];
}

export interface Rule {
  code: SafetyCode;
  /** What is wrong with the layer, as plain text; undefined if nothing is. */
  check(visit: Visit): string | undefined;
}

/** These come before the path, so a URL's many parameters need not be searched for each of them. */
const FIRST_PARTS = ['scheme', 'username', 'password', 'host'] as const;

export function partOf(url: LayerNode | undefined, kind: (typeof FIRST_PARTS)[number]): LayerNode | undefined {
  return url?.children.slice(0, FIRST_PARTS.length).find((child) => child.kind === kind);
}

/** In lower case; empty if the layer is no absolute URL. */
export function schemeIn(url: LayerNode | undefined): string {
  return partOf(url, 'scheme')?.text.toLowerCase() ?? '';
}

/** As a browser reads a link: without leading spaces and controls, and without any tab or line break. */
export function asBrowserReads(text: string): string {
  return text.replace(/^[\0- ]+|[\t\r\n]+/g, '');
}
