import { uts46 } from '../libraries';
import { atOffset, type Conversion, type Note, Refusal } from '../text/result';
import { codePointLabel, excerpt } from '../text/characters';
import { applyEdits, shiftSpan, type Span, textOf } from '../text/span';
import { splitUrl } from './split';
import { percentDecode } from '../codecs/percentDecode';

/** The settings of https://url.spec.whatwg.org/#idna. */
const URL_STANDARD = { checkBidi: true, checkJoiners: true };
const FORBIDDEN = /[\0-\x20#%/:<>?@[\\\]^|\x7f]/;
/** Punycode takes quadratic time, and DNS allows only 253 characters. */
const LONGEST_DOMAIN = 2048;

export function hasPunycode(host: string): boolean {
  return /(?:^|\.)xn--/i.test(host);
}

/** The host of a URL or of an e-mail address, or a bare host without its port and path. */
export function locateHost(text: string): Span {
  const start = text.search(/[^ \t\r\n]|$/);
  let end = text.length;
  while (end > start && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  const trimmed = text.slice(start, end);
  const lead = /^(?:[A-Za-z][A-Za-z0-9+.:-]*:)?\/\//.exec(trimmed)?.[0].length ?? 0;
  const { host, port } = splitUrl(`//${trimmed.slice(lead)}`);
  const isOpaque = lead === 0 && port && /\D/.test(textOf(trimmed, shiftSpan(port, -2)));
  if (!host || host.start === host.end || isOpaque) throw new Refusal('no-host', 'There is no host name here.');
  return shiftSpan(host, start + lead - 2);
}

/** The URL Standard's domain parser. */
export function domainToAscii(domain: string): string {
  refuseLong(domain);
  const ascii = /[^\0-\x7f]/.test(domain) ? uts46().toASCII(domain, URL_STANDARD) : domain.toLowerCase();
  if (!ascii || FORBIDDEN.test(ascii)) throw invalidHost(domain);
  return ascii;
}

export function domainToUnicode(domain: string): string {
  const ascii = domainToAscii(domain);
  if (!hasPunycode(ascii)) return ascii;
  const { domain: unicode, error } = uts46().toUnicode(ascii, URL_STANDARD);
  if (!error) return unicode;
  const label = ascii.split('.').find((each) => uts46().toUnicode(each, URL_STANDARD).error) ?? ascii;
  const offset = Math.max(0, domain.toLowerCase().indexOf(label));
  throw new Refusal('invalid-host', `"${excerpt(label)}" is not the Punycode of a valid name.`, { offset });
}

function refuseLong(domain: string): void {
  if (domain.length <= LONGEST_DOMAIN) return;
  throw new Refusal('invalid-host', `This is no host name: it is above the limit of ${LONGEST_DOMAIN} characters.`);
}

function invalidHost(domain: string): Refusal {
  const culprit = [...new Set(domain)].find((character) => {
    // Han takes any mark and has no direction of its own to quarrel with.
    const alone = uts46().toASCII(`中${character}`);
    return alone === null || FORBIDDEN.test(alone);
  });
  if (culprit === undefined) {
    const cause = "it breaks UTS 46's rules on joiners, marks, right-to-left text or xn-- labels";
    return new Refusal('invalid-host', `"${excerpt(domain)}" is not a valid host name: ${cause}.`, { offset: 0 });
  }
  const message = `A host name cannot hold "${excerpt(culprit)}" (${codePointLabel(culprit)}).`;
  return new Refusal('invalid-host', message, { offset: domain.indexOf(culprit) });
}

/** Converts the host alone; all around it stays as written. */
export function convertHost(text: string, convertDomain: (domain: string) => string): Conversion {
  const span = locateHost(text);
  const host = textOf(text, span);
  const isIpv6 = /^\[[0-9A-Fa-f:.]+\]$/.test(host);
  const converted = isIpv6 ? host : atOffset(span.start, () => convertDomain(percentDecode(host).text));
  const notes: Note[] = converted === host ? [{ code: 'unchanged', message: 'The host is already in that form.' }] : [];
  return { text: applyEdits(text, [{ ...span, text: converted }]), notes };
}
