import { decodeHtml, findHtmlReferences, hasHtmlReference, htmlReferenceFor } from '../../codecs/html';
import type { Edit } from '../../text/span';
import type { Opener, Part } from '../layer';
import { allOf, type Escaping, habitsOf, isNonAscii, readEscaped } from '../reading';

function* references(written: string): Generator<Edit> {
  for (const { text, ...span } of findHtmlReferences(written)) if (text !== undefined) yield { ...span, text };
}

const HTML_ESCAPING: Escaping = {
  decode: (written) => decodeHtml(written).text,
  escapes: references,
  encoderLike(written) {
    const { spellings, bare } = habitsOf(written, references(written));
    const escapesNonAscii = !isNonAscii(bare) && [...spellings.keys()].some((text) => /[^\0-\x7f\xa0]/.test(text));
    return (text) =>
      text.replace(/[^A-Za-z0-9 ]/gu, (character) => {
        const spelling = spellings.get(character);
        if (spelling !== undefined) return spelling.endsWith(';') ? spelling : `${spelling};`;
        const isMarkup = character === '&' || (`<>"'`.includes(character) && !bare.includes(character));
        return isMarkup || (escapesNonAscii && isNonAscii(character)) ? htmlReferenceFor(character) : character;
      });
  },
};

export function htmlPart(text: string): Part {
  return { kind: 'html', label: 'HTML references', ...readEscaped(text, allOf(text), HTML_ESCAPING) };
}

export const openHtml: Opener = ({ text }) => {
  const part = hasHtmlReference(text) ? htmlPart(text) : undefined;
  return part?.decoded ? [part] : undefined;
};
