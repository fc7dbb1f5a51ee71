import { tryDecodeBase64 } from '../codecs/base64';
import { UTF8 } from '../codecs/charset';
import { percentDecode } from '../codecs/percentDecode';
import { LIMITS } from '../text/limits';
import { parametersIn } from './query/locate';
import { addNote, type Conversion, type Note, Refusal } from '../text/result';
import { KEPT_ESCAPED, refuseUnpairedSurrogate, UNFIT_FOR_DOCUMENT } from '../text/characters';
import { textOf } from '../text/span';
import { standardAuthority } from './authority';
import { contentOf } from './content';
import { isEncodedWhole, missingScheme, schemeOf } from './scheme';
import { splitUrl } from './split';

interface RedirectService {
  name: string;
  /** Matches the end of the host, from the start of a label. */
  domain: RegExp;
  path: RegExp;
  /** `link` is all after the host. Undefined if it holds no target. */
  target(link: string): Conversion | undefined;
}

const PROOFPOINT = /(?:^|\.)urldefense\.(?:proofpoint\.)?(?:com|us)$/;
const GOOGLE = /(?:^|\.)google\.(?:com|cat|(?:com?\.)?[a-z]{2})$/;
const SHORT_LINK = /^(?:https?:\/\/)?(?:t\.co|bit\.ly|lnkd\.in|goo\.gl|tinyurl\.com|aka\.ms|ow\.ly|buff\.ly|is\.gd)\//i;

const WRAPPERS: readonly RedirectService[] = [
  {
    name: 'Outlook Safe Links',
    domain: /(?:^|\.)safelinks\.protection\.(?:outlook\.com|office365\.us|partner\.outlook\.cn)$/,
    path: /^/,
    target: inParameter('url'),
  },
  {
    name: 'Teams Safe Links',
    domain: /^statics\.teams\.cdn\.office\.net$/,
    path: /^\/evergreen-assets\/safelinks\//,
    target: inParameter('url'),
  },
  { name: 'Google', domain: GOOGLE, path: /^\/url\?/, target: inParameter('url', 'q') },
  { name: 'Proofpoint', domain: PROOFPOINT, path: /^\/v1\/url\?/, target: inParameter('u') },
  { name: 'Proofpoint', domain: PROOFPOINT, path: /^\/v2\/url\?/, target: proofpointV2 },
  { name: 'Proofpoint', domain: PROOFPOINT, path: /^\/v3\/__/, target: proofpointV3 },
  { name: 'Facebook', domain: /(?:^|\.)(?:facebook|messenger)\.com$/, path: /^\/l\.php\?/, target: inParameter('u') },
  { name: 'Instagram', domain: /^l\.instagram\.com$/, path: /^\/?\?/, target: inParameter('u') },
  { name: 'YouTube', domain: /(?:^|\.)youtube\.com$/, path: /^\/redirect\/?\?/, target: inParameter('q') },
  { name: 'Slack', domain: /(?:^|\.)slack-redir\.net$/, path: /^\/link\/?\?/, target: inParameter('url') },
  { name: 'LinkedIn', domain: /(?:^|\.)linkedin\.com$/, path: /^\/(?:redir\/|safety\/go)/, target: inParameter('url') },
  { name: 'DuckDuckGo', domain: /(?:^|\.)duckduckgo\.com$/, path: /^\/l\/?\?/, target: inParameter('uddg') },
  { name: 'Bing', domain: /(?:^|\.)bing\.com$/, path: /^\/ck\/a\?/, target: bing },
];

function findWrapper(text: string): { wrapper: RedirectService; link: string } | undefined {
  const url = (missingScheme(text) ?? '') + text;
  const authority = /^https?:/i.test(url) ? standardAuthority(url) : undefined;
  if (!authority) return undefined;
  const host = textOf(url, authority.host).toLowerCase().replace(/\.$/, '');
  const link = url.slice(authority.end);
  const wrapper = WRAPPERS.find(({ domain, path }) => domain.test(host) && path.test(link));
  return wrapper && { wrapper, link };
}

/** True for a link of a known redirect service, going by its real host and its path. */
export function isRedirectLink(text: string): boolean {
  return findWrapper(contentOf(text)) !== undefined;
}

export function unwrapUrl(text: string, forDocument: boolean): Conversion {
  refuseUnpairedSurrogate(text);
  // Mail wraps a long link over lines.
  let found = findWrapper(text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '' : space)));
  if (!found) {
    const message = SHORT_LINK.test(text)
      ? 'A short link does not hold its target: only its server knows that, and URL Lens uses no network.'
      : 'This is not a link of a known redirect service, such as Safe Links or Google.';
    throw new Refusal('not-a-redirect', message);
  }
  const notes: Note[] = [];
  let url = text;
  // Any depth is followed, but not at a cost that grows with the square of a huge text.
  let budget = Math.max(LIMITS.conversionCharacters, text.length * LIMITS.layerDepth);
  for (; found; found = findWrapper(url)) {
    const { name } = found.wrapper;
    const target = found.wrapper.target(found.link);
    budget -= url.length;
    if (!target || !isUrl(target.text) || budget < 0) {
      const message = `The ${name} link ${budget < 0 ? 'is nested too deeply to follow' : 'holds no readable target'}.`;
      if (url === text) throw new Refusal('no-target', message);
      notes.push({ code: 'no-target', message, unconverted: true });
      break;
    }
    url = target.text;
    addNote(notes, { code: 'unwrapped', message: `Unwrapped a link of ${name}.` });
    for (const { code, message } of target.notes) addNote(notes, { code, message, unconverted: true });
  }
  if (!forDocument || !UNFIT_FOR_DOCUMENT.test(url)) return { text: url, notes };
  return { text: url.replace(/[\0\r\u2028\u2029]/g, encodeURIComponent), notes: [...notes, KEPT_ESCAPED] };
}

function isUrl(text: string): boolean {
  return schemeOf(text) !== undefined || missingScheme(text) !== undefined;
}

function rawValues(link: string, name: string): string[] {
  const { query } = splitUrl(link);
  return (query ? parametersIn(link, query) : []).flatMap((parameter) =>
    parameter.value && textOf(link, parameter.name) === name ? [textOf(link, parameter.value)] : [],
  );
}

/** A `+` stays, since a URL cannot hold the space that it would become. */
function inParameter(...names: string[]): RedirectService['target'] {
  return (link) => {
    const values = names.flatMap((name) => rawValues(link, name)).map(decodeTarget);
    const target = values.find(({ text }) => isUrl(text));
    // A browser carries the link's fragment over to a target that has none.
    const hash = link.indexOf('#');
    return target && hash >= 0 && !target.text.includes('#')
      ? { ...target, text: target.text + link.slice(hash) }
      : target;
  };
}

/** Some senders encode the target twice. */
function decodeTarget(value: string): Conversion {
  const once = percentDecode(value);
  return isEncodedWhole(once.text) ? percentDecode(once.text) : once;
}

function proofpointV2(link: string): Conversion | undefined {
  const [value] = rawValues(link, 'u');
  return value ? percentDecode(value.replace(/-(?=[0-9A-F]{2})/gi, '%').replaceAll('_', '/')) : undefined;
}

const BASE64_URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** `__URL__;BYTES!…`, where `*` stands for the next character of BYTES, and `**A`, `**B`, … for the next 2, 3, … bytes. */
function proofpointV3(link: string): Conversion | undefined {
  const [, written, base64 = ''] = /^\/v3\/__([^]+)__(?:;|%3B)([\w=-]*)/i.exec(link) ?? [];
  const removed = tryDecodeBase64(base64);
  if (written === undefined || !removed) return undefined;
  let next = 0;
  // The bytes of one character may lie in two runs, so they go in as escapes and are decoded together.
  const escaped = written.replaceAll('%', '%25').replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => {
    const start = next;
    next += run === undefined ? 1 : BASE64_URL.indexOf(run) + 2;
    if (run === undefined) while (((removed[next] ?? 0) & 0xc0) === 0x80) next++;
    return Array.from(removed.subarray(start, next), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  });
  return next <= removed.length ? percentDecode(escaped.replace(/^(https?:\/)(?!\/)/i, '$1/')) : undefined;
}

function bing(link: string): Conversion | undefined {
  const [value = ''] = rawValues(link, 'u');
  const bytes = value.startsWith('a1') ? tryDecodeBase64(percentDecode(value.slice(2)).text) : undefined;
  const text = bytes && UTF8.decode(bytes);
  return text ? { text, notes: [] } : undefined;
}
