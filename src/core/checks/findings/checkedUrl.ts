import { maskPlaceholders } from '../../url/placeholders';
import type { Span } from '../../text/span';
import { type Parameter, splitAt, splitQuery, splitUrl, type UrlParts } from '../../url/split';
import type { Usage } from './usage';

/** A URL, split once for all the rules. */
export interface CheckedUrl {
  text: string;
  /** `text` with each placeholder overwritten by underscores. Rules match against this, and quote from `text`. */
  masked: string;
  parts: UrlParts;
  parameters: Parameter[];
  /** Each stretch that is decoded on its own: password, segment, name, value, fragment. */
  pieces: Span[];
  usage: Usage;
}

export function prepareUrl(text: string, usage: Usage): CheckedUrl {
  const masked = maskPlaceholders(text);
  const parts = splitUrl(masked);
  const parameters = parts.query ? splitQuery(masked, parts.query) : [];
  const piecesOf = ({ name, value }: Parameter): Span[] => (value ? [name, value] : [name]);
  const pieces = [
    parts.username ?? [],
    parts.password ?? [],
    [...splitAt(masked, parts.path, '/')],
    parameters.flatMap(piecesOf),
    parts.fragment ? splitQuery(masked, parts.fragment).flatMap(piecesOf) : [],
  ].flat();
  return { text, masked, parts, parameters, pieces, usage };
}

/** From the first edit to the last; undefined if there is none. */
export function spanOf(edits: readonly Span[]): Span | undefined {
  const [first, last] = [edits[0], edits.at(-1)];
  return first && last && { start: first.start, end: last.end };
}
