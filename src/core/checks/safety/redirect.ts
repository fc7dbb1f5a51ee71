// Parameters that send the reader on to another site.
import { domainToAscii } from '../../url/host';
import { percentDecode } from '../../codecs/percentDecode';
import type { LayerNode } from '../../layers/layer';
import { attempt } from '../../text/result';
import { excerpt } from '../../text/characters';
import { textOf } from '../../text/span';
import { standardAuthority } from '../../url/authority';
import { HOLE_WORD } from '../../url/placeholders';
import { isRedirectLink, unwrapUrl } from '../../url/unwrap';
import { asBrowserReads, partOf, type Rule, type Visit } from './rule';

/** Matched against a name's letters alone, so that `return_to`, `returnTo` and `return-to` are one. */
const REDIRECT_NAME =
  /redir|^(?:next|return|ret|back|continue|forward|goto|go|dest|destination|target|callback|success|cancel|logout|out|to|r|u|)(?:to|page|path)?(?:url|uri)?$|^(?:relaystate|service|wreply|rd|link)$|(?:return|next)(?:to|url|uri)$/;

/** Under these, each name is another owner's. A short stand-in for the Public Suffix List. */
const SHARED_SUFFIX =
  /\.(?:(?:com?|org|net|gov|edu|ac|or|ne|go)\.[a-z]{2}|(?:github|gitlab)\.io|(?:vercel|netlify|web)\.app|(?:pages|workers)\.dev|(?:herokuapp|appspot|blogspot|firebaseapp|amazonaws)\.com|(?:azurewebsites|cloudfront)\.net)$/;

function siteOf(host: string): string {
  const ascii = attempt(() => ({ text: domainToAscii(host), notes: [] }));
  const name = (ascii.ok ? ascii.text : host.toLowerCase()).replace(/\.$/, '');
  if (/^[\d.]+$|^\[/.test(name)) return name;
  return name
    .split('.')
    .slice(SHARED_SUFFIX.test(name) ? -3 : -2)
    .join('.');
}

/** Where a browser on an `https:` page goes, which includes `//host`, `/\host` and `http:host`. */
function targetHost(link: string): string | undefined {
  const url = asBrowserReads(link.slice(0, 4096));
  const authority = /^(?:https?:|[/\\]{2})/i.test(url) ? standardAuthority(url, 'https') : undefined;
  const host = authority && percentDecode(textOf(url, authority.host)).text;
  return host && !/[\s{}<>$%]/.test(host) && !HOLE_WORD.test(host) ? host : undefined;
}

/** A value, then what it is once each further encoding of the whole is taken off. */
function readings(layer: LayerNode): string[] {
  const [only, ...others] = layer.children;
  return [layer.text, ...(only?.decoded && others.length === 0 ? readings(only) : [])];
}

function isRedirectValue({ kind, label }: LayerNode): boolean {
  if (kind !== 'query-value' && kind !== 'json-string') return false;
  const letters = label.slice(label.lastIndexOf('.') + 1).replace(/[^A-Za-z]/g, '');
  return letters !== '' && REDIRECT_NAME.test(letters.toLowerCase());
}

function offSiteRedirect({ layer, ancestors }: Visit): string | undefined {
  if (isRedirectValue(layer) && [...ancestors, layer].some(({ kind }) => kind === 'query-value')) {
    const from = ancestors.map((url) => partOf(url, 'host')).findLast(Boolean)?.text;
    const to = readings(layer).map(targetHost).findLast(Boolean);
    const leaves = to !== undefined && (from === undefined || siteOf(from) !== siteOf(to));
    if (leaves && !isWrapper(ancestors.at(-1))) {
      return `"${layer.label}" can send the reader ${from ? `from ${excerpt(from)} ` : ''}to another site, ${excerpt(to)}.`;
    }
  }
  // A service's link may hide its target in an encoding of its own.
  if (!isWrapper(layer) || ancestors.some(isWrapper)) return undefined;
  const target = attempt(() => unwrapUrl(layer.text, false));
  const to = target.ok ? targetHost(target.text) : undefined;
  const from = partOf(layer, 'host')?.text ?? '';
  return to && siteOf(from) !== siteOf(to) ? `This is a redirect link to another site, ${excerpt(to)}.` : undefined;
}

function isWrapper(layer: LayerNode | undefined): boolean {
  return layer !== undefined && partOf(layer, 'host') !== undefined && isRedirectLink(layer.text.slice(0, 4096));
}

export const REDIRECT_RULE: Rule = { code: 'off-site-redirect', check: offSiteRedirect };
