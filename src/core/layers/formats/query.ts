import { declaredCharset } from '../../codecs/bytes';
import { type Charset, UTF8 } from '../../codecs/charset';
import { percentDecode } from '../../codecs/percentDecode';
import { excerpt } from '../../text/characters';
import { type Span, textOf } from '../../text/span';
import { eachParameter } from '../../url/split';
import type { Opener, Part } from '../layer';
import { allOf } from '../reading';
import { readPercent } from './percent';

const SIGNATURE = /(?:^|&)(?:[\w-]{1,32}[_-])?(?:sig|signature|hmac)=[^&]/i;
const CHARSET_HINT = /(?:^|&)(?:ie|charset|_charset_|_input_charset|enc|encoding)=([\w-]{3,20})(?:&|$)/i;
/** A name and `=`. An escaped `/`, `:` or `?` in it shows a half-encoded URL instead. */
const FIRST_NAME = /^(?![^=]{0,200}%(?:2F|3A|3F))(?:[\p{L}\p{N}_.$%[\]-]{1,200}&){0,8}[\p{L}\p{N}_.$%[\]-]{1,200}=/iu;

export function isSigned(query: string): boolean {
  return SIGNATURE.test(query);
}

/** A name and a value for each parameter. `+` is a space, except in `mailto:`. */
export function* queryParts(text: string, query: Span, given: Charset, plusAsSpace = true): Generator<Part> {
  const place = { charset: charsetOf(textOf(text, query), given), plusAsSpace };
  const delimiters = plusAsSpace ? '&#+' : '&#';
  for (const { name, value } of eachParameter(text, query)) {
    const reading = readPercent(text, name, { ...place, delimiters: `${delimiters}=` });
    yield { kind: 'query-name', label: 'Name', ...reading };
    const label = excerpt(reading.text) || 'Value';
    if (value) yield { kind: 'query-value', label, ...readPercent(text, value, { ...place, delimiters }) };
  }
}

/** A query that is not UTF-8 may name its charset, as in `ie=gbk`. */
export function charsetOf(query: string, given: Charset): Charset {
  const hint = given === UTF8 ? CHARSET_HINT.exec(query)?.[1] : undefined;
  const isUtf8 = !hint || percentDecode(query).notes.every(({ code }) => code !== 'invalid-bytes');
  return (isUtf8 ? undefined : declaredCharset(hint)) ?? given;
}

export function isBareQuery(text: string): boolean {
  const name = FIRST_NAME.exec(text)?.[0];
  // Base64's padding is no parameter.
  if (name === undefined || !/[^=\s]/.test(text.charAt(name.length))) return false;
  // With a space in it, only a second parameter tells a query from a log's `name=value` pairs.
  return !/\s/.test(text) || (!/[^\S ]| [\w.-]{1,64}=|:\/\//.test(text) && /\S&[\w.%[\]-]{1,200}=/.test(text));
}

/** A form's body, or a query without its URL. */
export const openBareQuery: Opener = ({ text, kind }, { charset }) => {
  const query = text.replace(/\r?\n$/, '');
  // As a value, `x=1+2` is likelier a formula than a query.
  if (!isBareQuery(query) || (kind !== 'text' && text.includes('+') && !/[&%]/.test(text))) return undefined;
  const parts = queryParts(text, allOf(query), charset);
  return isSigned(text) ? signed(parts) : parts;
};

export function* signed(parts: Iterable<Part>): Generator<Part> {
  for (const part of parts) yield { ...part, signedAs: 'URL' };
}
