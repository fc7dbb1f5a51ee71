// Tells what a text is by its look alone, so that choosing an operation loads no library.
import { hasPunycode } from '../../url/host';
import { hasHtmlReference } from '../../codecs/html';
import { looksLikeJwt } from '../../codecs/jwt';
import { hasEscape } from '../../codecs/percentDecode';
import { looksLikeBase64Text, looksLikeHexText } from '../../codecs/recognise';
import type { Trait } from '../../operations/operation';
import { findQuery } from '../../url/query/locate';
import { truncate } from '../../text/characters';
import { textOf } from '../../text/span';
import { contentOf } from '../../url/content';
import { missingScheme } from '../../url/scheme';
import { splitUrl } from '../../url/split';
import { templateVariables } from '../../url/template';
import { hasTrackingParameter, TRACKING_PARAMETERS } from '../../url/tracking';
import { isRedirectLink } from '../../url/unwrap';

const SAMPLE_LENGTH = 8 * 1024;
const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.:-]{0,63}:\/\/|(?:mailto|tel|sms|urn|magnet):\S)/i;
const RELATIVE_URL = /^(?:\.{0,2}\/(?![/*\s])|[\w./~%-]*\?[\w.%[\]-]+=)/;
const BARE_QUERY = /^[?#]?[\w.%[\]-]+(?:&[\w.%[\]-]+)*=(?![=\s])/;
const NEEDS_REPAIR = /[^!-~]|["<>\\^`|]|%(?![0-9A-Fa-f]{2})|^[^/]*\/\/[^/]*@[^/]*@/;
const PASSWORD_WITH_DELIMITER = /^[^/]*\/\/[^/?#:@]*:(?!\d*(?:[/?#]|$))[^@]*[/?#][^@]*@/;

export function traitsOf(whole: string, trackingParameters = TRACKING_PARAMETERS): Set<Trait> {
  const text = contentOf(truncate(whole, SAMPLE_LENGTH));
  const isJson = /^\{\s*(?:"|\}$)/.test(text);
  const lacksScheme = !isJson && missingScheme(text) !== undefined;
  const isUrl = lacksScheme || ABSOLUTE_URL.test(text);
  const isRelative = !isUrl && RELATIVE_URL.test(text);
  const isLocator = isUrl || isRelative;
  const isTemplate = !isJson && (isLocator || /^\{[+#./;?&]?\w\S*$/.test(text)) && templateVariables(text).length > 0;
  const hasQuery = (isLocator || BARE_QUERY.test(text)) && !isTemplate && findQuery(text) !== undefined;
  const hostSpan = isUrl ? splitUrl(lacksScheme ? `//${text}` : text).host : undefined;
  const host = hostSpan ? textOf(lacksScheme ? `//${text}` : text, hostSpan) : '';
  const escapes = hasEscape(text);
  const isHex = looksLikeHexText(whole);
  const isJwt = looksLikeJwt(text);
  const isBase64 = !isHex && looksLikeBase64Text(whole);
  const isFormValue = !isBase64 && /^[\w.*-]+\+[\w.*+-]*\w$/.test(text);
  const isEncoded = escapes || isFormValue || isHex || isJwt || isBase64 || hasHtmlReference(text);

  const found: Record<Trait, boolean> = {
    escapes,
    nestedEscapes: /%25[0-9A-Fa-f]{2}/.test(text),
    legacyEscapes: /%u[0-9A-Fa-f]{4}/.test(text),
    plus: isFormValue || ((escapes || hasQuery) && /[^\s+]\+[^\s+]/.test(text)),
    plainText: !isEncoded && !isLocator && !isJson && !hasQuery,
    path: isRelative && !escapes && !hasQuery && !isTemplate,
    url: isUrl,
    relativeUrl: isRelative,
    encodedUrl: isLocator && escapes,
    brokenUrl: isLocator && (lacksScheme || NEEDS_REPAIR.test(text) || PASSWORD_WITH_DELIMITER.test(text)),
    redirectLink: isUrl && isRedirectLink(text),
    query: hasQuery,
    tracking: hasQuery && hasTrackingParameter(text, trackingParameters),
    json: isJson,
    urlJson: isJson && /"(?:protocol|hostname|pathname)"\s*:/.test(text),
    template: isTemplate,
    jwt: isJwt,
    base64: isBase64,
    hex: isHex,
    htmlReferences: hasHtmlReference(text),
    markup: /<\/?[A-Za-z][^<>]*>/.test(whole.slice(0, SAMPLE_LENGTH)) && !isUrl,
    punycode: hasPunycode(host),
    unicodeHost: /[^\0-\x7f]/.test(host),
  };
  return new Set((Object.keys(found) as Trait[]).filter((trait) => found[trait]));
}
