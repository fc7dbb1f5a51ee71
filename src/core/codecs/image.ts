// What an image's first bytes tell of it. Nothing is drawn, and damaged bytes tell nothing.
import { unlessRefused } from '../text/unlessRefused';
import { base64Bytes, type EncodedBytes } from './bytes';
import { UTF8 } from './charset';
import { typeOfContent } from './mediaTypes';

export interface ImageSize {
  width: number;
  height: number;
}

export interface Picture extends EncodedBytes {
  mediaType: string;
  size?: ImageSize;
}

type Sides = [width: number, height: number] | undefined;

const HEAD_BYTES = 4096;

/** Each may read past the end, which throws a `RangeError`. `head` is the start of the bytes, read as Latin-1. */
const SIDES: Record<string, (view: DataView, head: string) => Sides> = {
  'image/png': (view, head) => (head.startsWith('IHDR', 12) ? [view.getInt32(16), view.getInt32(20)] : undefined),
  'image/gif': (view) => [view.getUint16(6, true), view.getUint16(8, true)],
  'image/bmp': (view) =>
    view.getUint8(14) === 12
      ? [view.getUint16(18, true), view.getUint16(20, true)]
      : [view.getInt32(18, true), Math.abs(view.getInt32(22, true))],
  'image/x-icon': (view) => [view.getUint8(6) || 256, view.getUint8(7) || 256],
  'image/jpeg': jpegSides,
  'image/webp': webpSides,
  'image/avif': (view, head) => {
    const box = head.indexOf('ispe');
    return box < 0 ? undefined : [view.getUint32(box + 8), view.getUint32(box + 12)];
  },
};

/** The image in a `data:` URI, if it declares or holds one. */
export function pictureIn(uri: string): Picture | undefined {
  const content = unlessRefused(() => base64Bytes(uri));
  const mediaType = content?.mediaType;
  return content && mediaType?.startsWith('image/') ? { ...content, mediaType, size: sizeOf(content) } : undefined;
}

function sizeOf({ bytes, mediaType }: EncodedBytes): ImageSize | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const [width = 0, height = 0] =
      (mediaType === 'image/svg+xml'
        ? svgSides(UTF8.decodeLoosely(head))
        : SIDES[typeOfContent(bytes)?.mediaType ?? '']?.(view, String.fromCharCode(...head))) ?? [];
    return width > 0 && height > 0 && width + height < Infinity ? { width, height } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The size stands in the first "start of frame" segment. */
function jpegSides(view: DataView): Sides {
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

/** RFC 9649: the lossy, the lossless and the extended layout. */
function webpSides(view: DataView, head: string): Sides {
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1);
  if (head.startsWith('VP8 ', 12)) return [bits(26, 0, 14), bits(26, 16, 14)];
  if (head.startsWith('VP8L', 12)) return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return head.startsWith('VP8X', 12) ? [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1] : undefined;
}

/** In pixels if the root gives them, and else in the units of its `viewBox`. */
function svgSides(text: string): Sides {
  const root = /<svg\s[^>]*/.exec(text)?.[0] ?? '';
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1] ?? '';
  const [width, height] = ['width', 'height'].map((name) => Number(attribute(name).replace(/px$/, '')));
  if (width && height) return [width, height];
  const [, , boxWidth = 0, boxHeight = 0] = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return [boxWidth, boxHeight];
}
