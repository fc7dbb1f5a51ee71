// Which names hold a secret. Only a name's end counts, so `token_type` and `keyword` hold none.
import { anyOf } from '../../text/patterns';

/** `sure` whatever the value; `word` unless it reads as prose; `likely` only if the value looks random. */
export type Secrecy = 'sure' | 'word' | 'likely';

// Each is matched against the name in lower case, with a space between its words.
const PASSWORD =
  /pass ?(?:word|wd|phrase|code)(?: confirm\w*)?|\b(?:pwd|pw|otp|totp)|\b(?:db|user|admin|smtp|mail) ?pass/;
const TOKEN = /token|secret|signature|credentials?|authorization|assertion|jwt|hmac|\b(?:sig|auth|pass)/;
const KEY =
  /(?:api|access|secret|private|auth|account|app|client|consumer|subscription|licen[cs]e|signing|master) ?key/;
const SESSION = /sess(?:ion)? ?(?:id|key)|\b[cx]srf/;
const PROTOCOL =
  /access key id|(?:auth|authorization|device) code|code verifier|saml ?response|token hint|secret key base/;
const SECRET = new RegExp(`${anyOf([PASSWORD, TOKEN, KEY, SESSION, PROTOCOL]).source}(?: ?\\d{1,2})?$`);
const PERHAPS_SECRET = /\b(?:key|sid|session|ticket)$|^(?:code|response)$/;

const PLACE_IN_A_LIST = /(?:page|paging|pagination|next|prev|previous|continuation|sync|skip|delta) ?token$/;
const PUBLIC_KEY =
  /(?:public|pub|publishable|site|sort|primary|foreign|partition|row|cache|idempotency|object|s3) key$/;
const SWITCH = /^(?:has|is|use|show|require|requires)\b/;
const NO_SECRET = anyOf([PLACE_IN_A_LIST, PUBLIC_KEY, SWITCH]);
const ALSO_A_WORD = /^(?:token|signature|sig|auth|pass|credentials?|assertion)$/;

export function secrecyOf(name: string): Secrecy | undefined {
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
  if (NO_SECRET.test(words)) return undefined;
  if (SECRET.test(words)) return ALSO_A_WORD.test(words) ? 'word' : 'sure';
  return PERHAPS_SECRET.test(words) ? 'likely' : undefined;
}

export function looksRandom(value: string): boolean {
  return /^[\w+/=.~%:-]{16,}$/.test(value) && /\d[A-Za-z]|[a-z][A-Z]{2}/.test(value) && !/\.[a-z]{2,4}$/.test(value);
}
