import { type Span, textOf } from '../../text/span';
import { missingScheme } from '../scheme';
import { locateQuery, type Parameter, splitQuery, splitUrl } from '../split';

/** The query of a URL, or a bare query or fragment. Undefined for text, such as prose, that holds none. */
export function findQuery(text: string, separator = '&', equals = '='): Span | undefined {
  if (text.startsWith('#')) return findFragmentQuery(text, equals);
  if (/^[{[]\s*["{[]/.test(text)) return undefined;
  const isUrl =
    /^(?:[A-Za-z][A-Za-z0-9+.-]*:\/\/|\.{0,2}\/)/.test(text) && text.search(/[:/]/) !== text.indexOf(equals);
  const query = locate(text, equals, isUrl);
  if (!query || query.start === query.end) return undefined;
  const written = textOf(text, query);
  const firstValue = written.indexOf(equals);
  if (query.start > 0) return isUrl || firstValue >= 0 || !/\s/.test(text) ? query : undefined;
  if (firstValue < 0) return written.includes(separator) && !/\s/.test(written) ? query : undefined;
  const isAssignment = /^ ={1,3} /.test(written.slice(Math.max(0, firstValue - 1), firstValue + 4));
  return isAssignment ? undefined : query;
}

function locate(text: string, equals: string, isUrl: boolean): Span | undefined {
  if (missingScheme(text) && equals !== ':') return splitUrl(text).query;
  // A ? in a value starts no query, whatever stands between the name and the value.
  const firstValue = text.indexOf(equals);
  const isBare = !isUrl && firstValue > 0 && firstValue < text.indexOf('?') && !text.startsWith('://', firstValue);
  return isBare ? { start: 0, end: text.length } : locateQuery(text);
}

/** The parameters of a fragment, as in `#access_token=a` and `#/route?a=1`. */
export function findFragmentQuery(text: string, equals = '='): Span | undefined {
  const { fragment } = splitUrl(text);
  if (!fragment) return undefined;
  const written = textOf(text, fragment);
  const route = /^[^=&?]*\?/.exec(written)?.[0] ?? '';
  const holdsParameters = route ? route.length < written.length : written.includes(equals);
  return holdsParameters ? { start: fragment.start + route.length, end: fragment.end } : undefined;
}

/** As `splitQuery`, but `&amp;`, and the line breaks of a query laid out one parameter a line, belong to the separator. */
export function parametersIn(text: string, query: Span, separator = '&', equals = '='): Parameter[] {
  const parameters = splitQuery(text, query, separator, equals);
  if (!/&amp;|[\r\n]/.test(textOf(text, query))) return parameters;
  return parameters.flatMap((parameter) => {
    let { start, end } = parameter;
    if (separator === '&' && text[start - 1] === '&') while (text.startsWith('amp;', start)) start += 4;
    const written = text.slice(start, end);
    const lead = written.slice(0, written.length - written.trimStart().length);
    const tail = written.slice(written.trimEnd().length);
    if (/[\r\n]/.test(lead)) start += lead.length;
    if (/[\r\n]/.test(tail)) end -= tail.length;
    return start < end ? splitQuery(text, { start, end }, separator, equals) : [];
  });
}
