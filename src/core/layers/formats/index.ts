import type { Format } from '../layer';
import { BASE64 } from './base64';
import { CLOUDFRONT_POLICY } from './cloudFront';
import { DATA_URI } from './dataUri';
import { HEADERS } from './headers';
import { HEX } from './hex';
import { HTML } from './html';
import { JSON_FORMAT } from './json';
import { JWT } from './jwt';
import { LZ_STRING } from './lzString';
import { PERCENT } from './percent';
import { PUNYCODE } from './punycode';
import { BARE_QUERY } from './query';
import { TIMES } from './times';
import { TOKENS } from './tokens';
import { URL_FORMAT } from './url';

const IN_ORDER = [
  JSON_FORMAT,
  DATA_URI,
  HEADERS,
  HTML,
  JWT,
  URL_FORMAT,
  HEX,
  CLOUDFRONT_POLICY,
  BASE64,
  LZ_STRING,
  BARE_QUERY,
  TOKENS,
  PERCENT,
  PUNYCODE,
  TIMES,
] as const satisfies readonly Format[];

export type FormatTrait = Extract<(typeof IN_ORDER)[number], { trait: string }>['trait'];

/** Outermost first: the first that takes a text opens or decodes it, so what may wrap a URL comes before the URL. */
export const FORMATS: readonly (Format & { trait?: FormatTrait })[] = IN_ORDER;
