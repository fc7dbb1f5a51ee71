import { keeping, only, percentEncode } from '../codecs/percentEncode';
import type { JsonNode } from '../codecs/json/value';
import { encodeFromJson, readMembers, writeQuery } from './query/fromJson';
import { PLAIN_STYLE } from './query/style';
import { type Conversion, type Note, Refusal } from '../text/result';
import { excerpt } from '../text/characters';
import { rejectionOf } from './rejection';
import { isSpecialScheme } from './scheme';

type Fields = ReadonlyMap<string, JsonNode>;

// prettier-ignore
const FIELDS = [
  'protocol', 'slashes', 'auth', 'username', 'password', 'host', 'hostname', 'port', 'pathname', 'search', 'query', 'hash',
];
// `URL` and Node's `url.parse` give these too, but they only repeat the others.
const DERIVED_FIELDS = ['href', 'origin', 'searchParams'];
const EXAMPLE = '{"protocol": "https", "hostname": "example.com"}';
const UNFIT = '\0\t\n\r\u2028\u2029';

/** The URL for the JSON that `parse` gives, or for an object of Node's `url.format`. */
export function formatUrl(text: string, charset: string): Conversion {
  const fields: Fields = new Map(readMembers(text, EXAMPLE).map(({ name, value }) => [name, value]));
  if (!FIELDS.some((name) => fields.has(name))) {
    throw new Refusal('invalid-json', `The JSON names no part of a URL, as ${EXAMPLE} does.`, { offset: 0 });
  }
  const scheme = field(fields, 'protocol').replace(/:(?:\/\/)?$/, '');
  const host = hostOf(fields);
  const slashes = hasSlashes(fields, scheme, host);
  const pathname = field(fields, 'pathname', '?#');
  const root = (host || slashes) && pathname && !pathname.startsWith('/') ? '/' : '';
  const hostGuard = scheme && !host && !slashes && pathname.startsWith('//') ? '/.' : '';
  const search = searchOf(fields, charset);
  const url = [
    scheme && `${scheme}:`,
    slashes ? '//' : hostGuard,
    host && userinfoOf(fields) + host,
    root + pathname,
    search.text,
    prefixed('#', field(fields, 'hash')),
  ].join('');

  const notes = [...search.notes, ...unusedFields(fields, host)];
  const fault = scheme ? rejectionOf(url) : undefined;
  if (fault) notes.push({ code: fault.code, message: `The result is not a valid URL. ${fault.message}` });
  if (scheme && host && !slashes && !fields.has('slashes')) {
    const message = `As in Node, ${excerpt(scheme)}: gets no // before the host unless "slashes" is true.`;
    notes.push({ code: 'no-slashes', message });
  }
  return { text: url, notes };
}

/** A field's text, with the delimiters that would end it early escaped. Empty if it is absent or null. */
function field(fields: Fields, name: string, delimiters = ''): string {
  const node = fields.get(name);
  if (!node || node.type === 'null') return '';
  if (node.type === 'number') return node.literal;
  if (node.type === 'string') return encodeFromJson(node.value, node, only(delimiters + UNFIT));
  throw new Refusal('invalid-json', `"${name}" must be a string.`, { offset: node.start });
}

function prefixed(mark: string, text: string): string {
  return text === '' || text.startsWith(mark) ? text : mark + text;
}

function hostOf(fields: Fields): string {
  const [host, hostname, port] = [field(fields, 'host'), field(fields, 'hostname'), field(fields, 'port')];
  if (host || !hostname) return host;
  const bracketed = /:.*:/.test(hostname) && !hostname.startsWith('[') ? `[${hostname}]` : hostname;
  return port ? `${bracketed}:${port}` : bracketed;
}

/** Node's `auth` is decoded text; `username` and `password` are escaped already, as `URL` has them. */
function userinfoOf(fields: Fields): string {
  const auth = fields.get('auth');
  if (auth?.type === 'string' && auth.value) return `${encodeFromJson(auth.value, auth, keeping("-_.!~*'():"))}@`;
  const escaped = (name: string): string => percentEncode(field(fields, name), keeping("-_.!~*'()$&+,%"));
  const [username, password] = [escaped('username'), escaped('password')];
  return username || password ? `${username}${password && `:${password}`}@` : '';
}

function hasSlashes(fields: Fields, scheme: string, host: string): boolean {
  const slashes = fields.get('slashes');
  if ((slashes?.type === 'boolean' && slashes.literal === 'true') || /^file$/i.test(scheme)) return true;
  if (!scheme || !host) return false;
  // Node gives other schemes none unless asked, but in what `parse` writes a host name always follows them.
  const isForNode = slashes !== undefined || fields.has('auth') || !fields.has('hostname');
  return isSpecialScheme(scheme) || /^gopher$/i.test(scheme) || !isForNode;
}

function searchOf(fields: Fields, charset: string): Conversion {
  const query = fields.get('query');
  const search = field(fields, 'search', '#');
  if (search || !query) return { text: prefixed('?', search), notes: [] };
  if (query.type === 'array' || query.type === 'boolean') {
    throw new Refusal('invalid-json', '"query" must be an object or a string.', { offset: query.start });
  }
  if (query.type !== 'object') return { text: prefixed('?', field(fields, 'query', '#')), notes: [] };
  const written = writeQuery(query.members, { ...PLAIN_STYLE, charset });
  return { ...written, text: prefixed('?', written.text) };
}

function unusedFields(fields: Fields, host: string): Note[] {
  const needsHost = host ? [] : ['auth', 'username', 'password', 'port'].filter((name) => field(fields, name));
  const isDerived = (name: string): boolean =>
    DERIVED_FIELDS.includes(name) || (name === 'path' && fields.has('pathname'));
  const unknown = [...fields.keys()].filter((name) => !FIELDS.includes(name) && !isDerived(name));
  const note = (names: string[], reason: string): Note[] => {
    const message = `Left out, ${reason}: ${excerpt(names.join(', '))}.`;
    const offset = fields.get(names[0] ?? '')?.start;
    return names.length > 0 ? [{ code: 'left-out', message, offset, unconverted: true }] : [];
  };
  return [...note(unknown, 'as no part of a URL has that name'), ...note(needsHost, 'as there is no host')];
}
