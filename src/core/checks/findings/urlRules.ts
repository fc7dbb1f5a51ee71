import { invisibleName } from '../../text/characters';
import { textOf } from '../../text/span';
import { type CheckedUrl, prepareUrl, replaceIn, spanOf } from './checkedUrl';
import { doubleEncoded, invalidBytes, malformedPercent } from './escapeRules';
import { finding, type Finding, quoted } from './finding';
import { invalidUrl, isPlainlyValid } from './invalidUrl';
import { ambiguousPlus, unencodedNestedUrl } from './queryRules';

const RULES = [
  malformedPercent,
  invalidUrl,
  doubleEncoded,
  unencodedCharacter,
  unencodedNestedUrl,
  ambiguousPlus,
  invalidBytes,
];

const RAW_CHARACTER = /[\0- "<>`\x7f\xa0\u200b\ufeff]/;
/** Once one character must be encoded, these go with it: strict parsers reject them too. */
const UNWISE_CHARACTERS = /[\0- "<>`\x7f\xa0\u200b\ufeff{}|^]/g;

/** The mistakes in one URL, absolute or relative, in order. */
export function findInUrl(url: string): Finding[] {
  const mayBeWrong = /[%+]|\?[^?]*\?/.test(url) || RAW_CHARACTER.test(url) || !isPlainlyValid(url);
  // A data: URI is read by the browser itself, which takes raw characters and a lone % as they are.
  if (!mayBeWrong || /^\s*(?:data|javascript):/i.test(url)) return [];
  const checked = prepareUrl(url.trimEnd());
  return RULES.flatMap((rule) => [...rule(checked)]).sort((a, b) => a.start - b.start);
}

function* unencodedCharacter({ text, masked, parts }: CheckedUrl): Generator<Finding> {
  const rest = { start: Math.max(parts.path.start, text.length - text.trimStart().length), end: text.length };
  const [character] = RAW_CHARACTER.exec(textOf(masked, rest)) ?? [];
  if (character === undefined) return;
  const edits = replaceIn(masked, rest, UNWISE_CHARACTERS, encodeURIComponent);
  const name = invisibleName(character)?.toLowerCase() ?? character;
  const message = `A URL cannot hold a raw ${name}. A browser sends ${quoted(encodeURIComponent(character))} for it, but other clients may reject the URL or cut it here.`;
  const title = edits.length === 1 ? `Encode the ${name} as ${edits[0]?.text}` : 'Encode the raw characters';
  yield finding('unencoded-character', spanOf(edits) ?? rest, message, { title, edits, preferred: true });
}
