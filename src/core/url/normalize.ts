import type { Conversion } from '../text/result';
import { refuseUnpairedSurrogate } from '../text/characters';
import { textOf } from '../text/span';
import { refusalFor, whyInvalid } from './diagnose';
import { hostReadAsScheme, refuseMalformedReference } from './resolve';
import { componentsOf, recompose, resolveComponents } from './rfc3986';
import { defaultPort, missingScheme } from './scheme';
import { splitUrl } from './split';

/** RFC 3986, sections 6.2.2 and 6.2.3: only changes that cannot alter which resource is meant. */
export function normalizeUrl(text: string): Conversion {
  refuseUnpairedSurrogate(text);
  const fault = !text.startsWith('//') && missingScheme(text) ? whyInvalid(text) : undefined;
  if (fault) throw refusalFor(fault);
  refuseMalformedReference(text);

  const written = componentsOf(text);
  const scheme = written.scheme?.toLowerCase();
  const port = defaultPort(scheme ?? '');
  const authority = written.authority === undefined ? undefined : normalizeAuthority(written.authority, port);
  const [path = '', query, fragment] = [written.path, written.query, written.fragment].map(
    (part) => part && normalizeEscapes(part),
  );
  // The dot segments of a relative path still have work to do, and those of `data:` or `mailto:` are data.
  const dotless = path.startsWith('/') ? resolveComponents({ path }).path : path;
  const rooted = dotless === '' && authority !== undefined && port !== undefined ? '/' : dotless;
  const normal = recompose({ scheme, authority, path: rooted, query, fragment });
  return { text: normal, notes: hostReadAsScheme(text) };
}

function normalizeEscapes(text: string): string {
  return text.replace(/%[0-9A-Fa-f]{2}/g, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
  });
}

function normalizeAuthority(authority: string, schemePort: string | undefined): string {
  const text = `//${normalizeEscapes(authority)}`;
  const parts = splitUrl(text);
  const host = parts.host ?? parts.path;
  const port = parts.port ? textOf(text, parts.port) : '';
  // An escape stays in upper case, and the name of an IPv6 zone is case-sensitive. İ and ẞ have no plain lower case.
  const lowerHost = textOf(text, host).replace(
    text[host.start] === '[' ? /%.*|[A-Z]/g : /%..|(?![İẞ])\p{Lu}/gu,
    (piece) => (piece.startsWith('%') ? piece : piece.toLowerCase()),
  );
  const isDefault = port === '' || Number(port) === Number(schemePort);
  return text.slice(2, host.start) + lowerHost + (isDefault ? '' : `:${port}`);
}
