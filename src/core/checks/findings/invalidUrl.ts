import { applyEdits, type Span, textOf } from '../../text/span';
import { whyInvalid } from '../../url/diagnose';
import { isSpecialScheme, missingScheme, schemeOf } from '../../url/scheme';
import { splitUrl } from '../../url/split';
import { type CheckedUrl, replaceIn } from './checkedUrl';
import { finding, type Finding, type Fix } from './finding';

const OCTET = '(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)';
const ORDINARY_START = new RegExp(
  `^[a-z][a-z\\d+.-]*://(?:[\\w.:%~!-]*@)?(?![^/?#]*xn--)(?:(?:[\\w-]{1,63}\\.){0,9}[a-z_][\\w-]*\\.?|(?:${OCTET}\\.){3}${OCTET}|\\[::1?\\])(?::[1-5]?\\d{0,4})?(?:[/?#]|$)`,
  'i',
);

/** True for nearly every real URL, and never for one that the URL Standard rejects. It needs no parser. */
export function isPlainlyValid(url: string): boolean {
  return ORDINARY_START.test(url) && !/^file:/i.test(url);
}

/** Variables, wildcards, regular expressions and the notation of manuals. */
const SCHEMATIC =
  /[$*(){}<>|+\\,;=&'"…]|(?<![a-z])[%^]|[%^](?![a-z]{3})|^[^[]*\]|\.\.|\[(?![\da-f.]*:[\da-f:.]*(?:\]|$))|\bx{1,3}\b/i;
const PLACEHOLDER_PORT = /[Pp]ort|^(?:[A-Z]+|[xnp]+|\d+[xX]+)$|[^A-Za-z\d]/;
const RAW_PASSWORD = /^([^/]*\/\/[^:/?#@]*:)([^@\s]*[/?#][^@\s]*)@[\w.-]+(?::\d+)?(?:[/?]|$)/;

/** Only a URL's start can make it invalid, and the parser is slow on a long host. */
export const PARSED_LENGTH = 1000;

export function* invalidUrl({ text, masked, parts }: CheckedUrl): Generator<Finding> {
  const { scheme, authority, host, port } = parts;
  if (!scheme || !authority || !host || authority.end > PARSED_LENGTH || isPlainlyValid(text)) return;
  if (textOf(masked, authority) !== textOf(text, authority) || /^file$/i.test(textOf(text, scheme))) return;

  if (!RAW_PASSWORD.test(masked.slice(0, PARSED_LENGTH)) || /^(?:port|[$:])/i.test(text.slice(port?.start))) {
    // Other schemes have grammars of their own: lists of hosts, image tags, `git@host:path`.
    if (!isSpecialScheme(textOf(text, scheme))) return;
    const hostAndPort = text.slice(host.start, authority.end);
    const portText = port ? textOf(text, port) : '';
    const isBareIpv6 = /^[\da-f]{0,4}(?::[\da-f]{0,4}){2,8}$/i.test(hostAndPort) && /\d/.test(hostAndPort);
    const isPrefix = host.start === host.end && portText === '';
    if (isPrefix || SCHEMATIC.test(hostAndPort) || (!isBareIpv6 && isPlaceholderPort(textOf(text, host), portText)))
      return;
  } else if (
    !/^(?:https?|wss?|ftp|postgres|mysql|maria|mongo|redis|amqp|smtp|imap|mssql|socks|mqtt|ldap|sftp|rtsp)/i.test(text)
  ) {
    return;
  }
  const head = text.slice(0, PARSED_LENGTH);
  const fault = whyInvalid(head);
  if (fault) yield finding('invalid-url', authority, `Not a valid URL. ${fault.message}`, ...repairsOf(head));
}

function isPlaceholderPort(host: string, port: string): boolean {
  return PLACEHOLDER_PORT.test(port) || (/\D/.test(port) && !host.includes('.') && host !== 'localhost');
}

/** The fixes for a URL that the standard rejects. Each leaves a URL that it accepts. */
export function repairsOf(url: string): Fix[] {
  const repairs: Fix[] = [];
  const prefix = schemeOf(url) === undefined ? missingScheme(url) : undefined;
  if (prefix) repairs.push({ title: `Add ${prefix}`, edits: [{ start: 0, end: 0, text: prefix }], preferred: true });

  const [, lead, password] = RAW_PASSWORD.exec(url) ?? [];
  if (lead && password) {
    const span: Span = { start: lead.length, end: lead.length + password.length };
    repairs.push({
      title: 'Encode the password',
      edits: replaceIn(url, span, /[/?#]/g, encodeURIComponent),
      preferred: true,
    });
  }
  const { authority } = splitUrl(url);
  if (authority) {
    const edits = [
      { start: authority.start, end: authority.start, text: '[' },
      { start: authority.end, end: authority.end, text: ']' },
    ];
    // The last group may have been meant as a port.
    repairs.push({ title: 'Put the IPv6 address in brackets', edits, preferred: false });
  }
  return repairs.filter(({ edits }) => whyInvalid(applyEdits(url, edits)) === undefined);
}
