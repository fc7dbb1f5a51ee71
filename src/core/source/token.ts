import type { Span } from '../text/span';

/** How the surrounding language spells characters inside a token: `\/` and `\u0026`, or `&amp;`. */
export type HostEscaping = 'json' | 'html';

/** A URL or an encoded value, as it stands in a line. */
export interface Token extends Span {
  /** `url` includes `data:`, `mailto:` and paths with a query or escapes. */
  kind: 'url' | 'encoded' | 'jwt';
  /** The quote around it, if it fills a string literal or an attribute. */
  quote?: string;
  /** Set only if the token holds such an escape. */
  escaping?: HostEscaping;
}
