import { type Charset, UTF8 } from '../../codecs/charset';
import { percentDecode } from '../../codecs/percentDecode';
import { EVERYTHING, percentEncode, STRICT } from '../../codecs/percentEncode';
import { excerpt } from '../../text/characters';
import { type Edit, type Span, textOf } from '../../text/span';
import { splitUrl } from '../split';
import type { Draft } from './draft';

const RAW = /[^\w.~!$&'()*+,;=:@/?%-]+/g;
// Browsers send brackets raw in a query, and `a[]=1` is too common to call broken.
const RAW_BUT_BRACKETS = /[^\w.~!$&'()*+,;=:@/?%[\]-]+/g;

/** Escapes what cannot stand raw in the path, the query and the fragment. As in a browser, only the query has a charset. */
export function repairCharacters(draft: Draft, charset: Charset): void {
  repairPercents(draft);
  repairDelimiters(draft);
  const { scheme, authority, path, query, fragment } = splitUrl(draft.masked);
  const isOpaque = scheme !== undefined && !authority;
  const edits = [
    encodeRaw(draft, path, isOpaque ? RAW_BUT_BRACKETS : RAW, UTF8),
    encodeRaw(draft, query, RAW_BUT_BRACKETS, charset),
    encodeRaw(draft, fragment, RAW_BUT_BRACKETS, UTF8),
  ].flat();
  const found = new Set(edits.slice(0, 100).flatMap((edit) => [...textOf(draft.text, edit).slice(0, 100)]));
  const names = [...found].filter((character) => character.isWellFormed());
  const listed = names.slice(0, 8).map((character) => (character === ' ' ? 'space' : excerpt(character)));
  draft.change(
    edits,
    'encoded-characters',
    `Encoded raw characters: ${listed.join(' ')}${names.length > 8 ? ' …' : ''}`,
  );
}

function encodeRaw(draft: Draft, span: Span | undefined, raw: RegExp, charset: Charset): Edit[] {
  return span
    ? draft.edits(span, raw, (run, start) => draft.within(start, () => percentEncode(run, STRICT, charset)))
    : [];
}

function afterAuthority(draft: Draft): Span {
  return { start: splitUrl(draft.masked).path.start, end: draft.text.length };
}

function repairPercents(draft: Draft): void {
  const legacy = draft
    .edits(afterAuthority(draft), /(?:%u[0-9A-Fa-f]{4}){1,512}/g, (run) => percentDecode(run).text)
    .filter(({ text }) => !text.includes('%u'))
    .map((edit) => ({ ...edit, text: percentEncode(edit.text, EVERYTHING) }));
  draft.change(legacy, 'legacy-escapes', 'Rewrote %uXXXX escapes as UTF-8.');
  const lone = draft.edits(afterAuthority(draft), /%(?![0-9A-Fa-f]{2})/g, () => '%25');
  draft.change(lone, 'encoded-percent', 'Encoded a % that starts no escape.');
}

/** A delimiter that is evidently data. */
function repairDelimiters(draft: Draft): void {
  if (/^data:[^,]*,\s*</i.test(draft.masked)) {
    const edits = draft.edits(draft.whole, /#/g, () => '%23');
    draft.change(edits, 'chosen-reading', 'Read # as part of the markup, and not as the start of a fragment.');
  }
  const { query, fragment } = splitUrl(draft.masked);
  if (!query) return;
  if (fragment && draft.masked[query.end - 1] === '=' && /^\w+(?:&|$)/.test(textOf(draft.masked, fragment))) {
    const message = 'Took # as the start of the fragment. If it is part of the value, write %23.';
    if (!/==$/.test(textOf(draft.masked, query).slice(-2))) draft.note('chosen-reading', message, query.end);
  }
  const edits = draft.edits(query, /(?<= )&(?= [^&=]*(?:&|$))/g, () => '%26');
  draft.change(edits, 'chosen-reading', 'Read & between spaces as part of the value, and not as a separator.');
}
