import { splitsPair } from '../../text/characters';

/** Code points, and bytes in UTF-8. */
export function measure(text: string): { characters: number; bytes: number } {
  let characters = 0;
  let bytes = 0;
  for (let index = 0; index < text.length; index++, characters++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x800) {
      bytes += unit < 0x80 ? 1 : 2;
    } else if (splitsPair(text, index + 1)) {
      bytes += 4;
      index++;
    } else {
      bytes += 3;
    }
  }
  return { characters, bytes };
}
