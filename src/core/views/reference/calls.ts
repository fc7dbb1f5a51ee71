import { OPERATIONS } from '../../operations/catalogue';
import type { Operation } from '../../operations/operation';

export const LANGUAGES = ['JavaScript', 'Python', 'PHP', 'Go'] as const;

/** A call of the language's standard library on the string `s`, and how its result differs from the operation's. */
export type Call = readonly [code: string, difference?: string];

type Calls = Partial<Record<(typeof LANGUAGES)[number], Call>>;

const THROWS = 'Throws on a lone % or on bytes that are not UTF-8.';
const REPLACES = 'Writes U+FFFD for bytes that are not UTF-8.';
const RAW_BYTES = 'Returns the bytes, whether or not they are UTF-8.';
const GO_FAILS = 'Fails on a lone %. Returns the bytes, whether or not they are UTF-8.';
const IDNA_2003 = 'IDNA 2003, on a bare host: faß.de becomes fass.de.';

/** By operation id. */
export const CALLS: Readonly<Record<string, Calls>> = {
  encodeComponent: {
    JavaScript: ['encodeURIComponent(s)'],
    Python: [`urllib.parse.quote(s, safe="!'()*")`],
    PHP: ['rawurlencode($s)', "Also escapes ! ' ( ) *"],
    Go: ['url.PathEscape(s)', "Keeps $ & + : = @ and escapes ! ' ( ) *"],
  },
  encodeUri: {
    JavaScript: ['encodeURI(s)'],
    Python: [`urllib.parse.quote(s, safe="!#$&'()*+,/:;=?@")`],
  },
  encodeStrict: {
    JavaScript: [`encodeURIComponent(s).replace(/[!'()*]/g, (c) => '%' + c.charCodeAt(0).toString(16).toUpperCase())`],
    Python: ['urllib.parse.quote(s, safe="")'],
    PHP: ['rawurlencode($s)'],
    Go: ['strings.ReplaceAll(url.QueryEscape(s), "+", "%20")'],
  },
  encodeForm: {
    JavaScript: [`new URLSearchParams({ '': s }).toString().slice(1)`],
    Python: ['urllib.parse.quote_plus(s)', 'Keeps ~ and escapes *'],
    PHP: ['urlencode($s)', 'Also escapes *'],
    Go: ['url.QueryEscape(s)', 'Keeps ~ and escapes *'],
  },
  encodePath: {
    JavaScript: [`s.split('/').map(encodeURIComponent).join('/')`, "Also keeps ! ' ( ) *"],
    Python: ['urllib.parse.quote(s)'],
    PHP: [`str_replace('%2F', '/', rawurlencode($s))`],
    Go: ['(&url.URL{Path: s}).EscapedPath()', 'Also keeps $ & + , : ; = @'],
  },
  encodeCustom: {
    Python: ['urllib.parse.quote(s, safe=keep)', 'Always keeps - . _ ~'],
  },
  encodeLegacy: { JavaScript: ['escape(s)'] },
  decodeLegacy: { JavaScript: ['unescape(s)'] },
  decodeComponent: {
    JavaScript: ['decodeURIComponent(s)', THROWS],
    Python: ['urllib.parse.unquote(s)', REPLACES],
    PHP: ['rawurldecode($s)', RAW_BYTES],
    Go: ['url.PathUnescape(s)', GO_FAILS],
  },
  decodeUri: { JavaScript: ['decodeURI(s)', THROWS] },
  decodeForm: {
    JavaScript: [`decodeURIComponent(s.replaceAll('+', ' '))`, THROWS],
    Python: ['urllib.parse.unquote_plus(s)', REPLACES],
    PHP: ['urldecode($s)', RAW_BYTES],
    Go: ['url.QueryUnescape(s)', GO_FAILS],
  },
  encodeBase64: {
    JavaScript: [`Buffer.from(s).toString('base64')`],
    Python: ['base64.b64encode(s.encode()).decode()'],
    PHP: ['base64_encode($s)'],
    Go: ['base64.StdEncoding.EncodeToString([]byte(s))'],
  },
  decodeBase64: {
    JavaScript: [`Buffer.from(s, 'base64').toString()`, `Skips what is not Base64. ${REPLACES}`],
    Python: ['base64.b64decode(s).decode()', 'Needs the padding, and drops - and _'],
    PHP: ['base64_decode($s, true)', `Fails on - and _. ${RAW_BYTES}`],
    Go: ['base64.StdEncoding.DecodeString(s)', `Needs the padding, and fails on - and _. ${RAW_BYTES}`],
  },
  encodeHex: {
    JavaScript: [`Buffer.from(s).toString('hex')`, 'No separator.'],
    Python: ['s.encode().hex(" ")'],
    PHP: ['bin2hex($s)', 'No separator.'],
    Go: ['fmt.Sprintf("% x", s)'],
  },
  decodeHex: {
    JavaScript: [`Buffer.from(s, 'hex').toString()`, 'Stops silently at the first separator.'],
    Python: ['bytes.fromhex(s).decode()', 'Takes only white space between bytes.'],
    PHP: ['hex2bin($s)', 'Takes no separator.'],
    Go: ['hex.DecodeString(s)', 'Takes no separator.'],
  },
  encodeHtml: {
    Python: ['html.escape(s)', "Writes ' as &#x27;"],
    PHP: ['htmlspecialchars($s, ENT_QUOTES)', "Writes ' as &#039;"],
    Go: ['html.EscapeString(s)', 'Writes " as &#34;'],
  },
  decodeHtml: {
    Python: ['html.unescape(s)', 'Needs no semicolon, so &copy=2 becomes ©=2. Drops control references such as &#1;'],
    PHP: ['html_entity_decode($s, ENT_QUOTES | ENT_HTML5)', 'Leaves references to most control characters.'],
    Go: ['html.UnescapeString(s)', 'Needs no semicolon, so &copy=2 becomes ©=2.'],
  },
  hostToAscii: {
    JavaScript: ['url.domainToASCII(s)', 'Takes only a bare host.'],
    Python: ['s.encode("idna").decode()', IDNA_2003],
    PHP: ['idn_to_ascii($s, IDNA_NONTRANSITIONAL_TO_ASCII)', 'Takes only a bare host. Needs the intl extension.'],
  },
  hostToUnicode: {
    JavaScript: ['url.domainToUnicode(s)', 'Takes only a bare host.'],
    Python: ['s.encode().decode("idna")', 'IDNA 2003, on a bare host: fails on xn--fa-hia.de.'],
    PHP: ['idn_to_utf8($s, IDNA_NONTRANSITIONAL_TO_UNICODE)', 'Takes only a bare host. Needs the intl extension.'],
  },
  parse: {
    JavaScript: ['new URL(s)', 'The query is in searchParams.'],
    Python: ['urllib.parse.urlsplit(s)', 'Only splits: keeps a default port and dot segments.'],
    PHP: ['parse_url($s)', 'Only splits: keeps a default port and dot segments.'],
    Go: ['url.Parse(s)', 'Decodes the path, and keeps a default port and dot segments.'],
  },
  format: {
    JavaScript: ['url.format(parts)'],
    Python: ['urllib.parse.urlunsplit(parts)', 'Takes five strings, and escapes nothing.'],
    Go: ['parts.String()', 'Takes a url.URL, whose Path is the decoded path.'],
  },
  resolve: {
    JavaScript: ['new URL(s, base).href'],
    Python: ['urllib.parse.urljoin(base, s)', 'Escapes nothing, and does not read \\ as /'],
    Go: ['base.Parse(s)', 'Follows RFC 3986, and does not read \\ as /'],
  },
  queryToJson: {
    JavaScript: ['Object.fromEntries(new URLSearchParams(s))', 'Keeps only the last value of a repeated name.'],
    Python: ['urllib.parse.parse_qs(s, keep_blank_values=True)', 'Every value is a list.'],
    PHP: ['parse_str($s, $result)', 'Keeps only the last value of a repeated name, and turns . in a name into _'],
    Go: ['url.ParseQuery(s)', 'Every value is a list. Fails on a bare ;'],
  },
  jsonToQuery: {
    JavaScript: ['new URLSearchParams(values).toString()', 'Writes a space as +, and joins a list with commas.'],
    Python: ['urllib.parse.urlencode(values, doseq=True)', 'Writes a space as +, and cannot nest.'],
    PHP: [
      `http_build_query($values, '', '&', PHP_QUERY_RFC3986)`,
      'Numbers the items of a list, and writes true as 1.',
    ],
    Go: ['values.Encode()', 'Writes a space as +, and sorts by name.'],
  },
  sortQuery: {
    JavaScript: ['params.sort()', 'Respells every parameter: %20 becomes +'],
    Go: ['u.Query().Encode()', 'Respells every parameter: %20 becomes +'],
  },
  excludeParams: {
    JavaScript: ['params.delete(name)', 'Respells the other parameters: %20 becomes +'],
    Go: ['values.Del(name)', 'Encode() then sorts and respells the others.'],
  },
};

/** The operations that have a call, and whose title, id or calls hold the query. */
export function searchCalls(query: string): Operation[] {
  const term = query.trim().toLowerCase();
  // A character or an escape is a question about characters.
  if (query !== '' && !/[a-z]{3}/.test(term)) return [];
  return OPERATIONS.filter(({ id, title }) => {
    const calls = Object.entries(CALLS[id] ?? {}).map(([language, [code]]) => `${language} ${code}`);
    return calls.length > 0 && [id, title, ...calls].some((text) => text.toLowerCase().includes(term));
  });
}
