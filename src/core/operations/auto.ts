import { splitDataUri } from '../codecs/dataUri';
import { domainToUnicode, hasPunycode, locateHost } from '../url/host';
import { decodeHtml, hasHtmlReference } from '../codecs/html';
import { looksLikeJwt } from '../codecs/jwt';
import { hasEscape } from '../codecs/percentDecode';
import { looksLikeBase64Text, looksLikeHexText } from '../codecs/recognise';
import { Refusal } from '../text/result';
import { textOf } from '../text/span';
import { CHARSET_OPTION, defineOperation, type Operation, stepsOf } from './operation';
import { resolveOptions } from './options';

/** Outermost first: percent-encoding would have hidden the & of a reference, but not the reverse. */
const DECODERS: readonly (readonly [string, (text: string) => boolean])[] = [
  ['decodeJwt', looksLikeJwt],
  ['decodeBase64', (text) => splitDataUri(text) !== undefined],
  ['decodeHtml', (text) => hasHtmlReference(text) && decodeHtml(text).text !== text],
  ['decodeComponent', hasEscape],
  ['decodeHex', looksLikeHexText],
  ['decodeBase64', looksLikeBase64Text],
  ['hostToUnicode', hasPunycodeHost],
];

function hasPunycodeHost(text: string): boolean {
  try {
    const host = textOf(text, locateHost(text));
    return hasPunycode(host) && domainToUnicode(host) !== host;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** `operations` are those that it chooses from. */
export function autoOperation(operations: readonly Operation[]): Operation {
  return defineOperation<{ charset: string }>({
    id: 'auto',
    title: 'Encode or Decode (Auto)',
    summary: 'Decodes the outermost encoding that it recognises, or else encodes as a component.',
    options: [CHARSET_OPTION],
    target: 'token',
    *run(text, { charset }, context) {
      const chosenId = DECODERS.find(([, fits]) => fits(text))?.[0] ?? 'encodeComponent';
      const chosen = operations.find(({ id }) => id === chosenId);
      if (!chosen) throw new Error(`${chosenId} is not in the catalogue.`);
      const options = resolveOptions(chosen, chosen.options.includes(CHARSET_OPTION) ? { charset } : {});
      const conversion = yield* stepsOf(chosen, text, options, context);
      return { ...conversion, notes: [{ code: 'applied', message: `Applied ${chosen.title}.` }, ...conversion.notes] };
    },
  });
}
