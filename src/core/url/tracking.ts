import { nameMatcher, parameterNames } from './query/parameters';

/** Names that only identify a campaign or a click. Those that some sites need, such as `ref` and `si`, are left out. */
// prettier-ignore
export const TRACKING_PARAMETERS: readonly string[] = [
  'utm_*', 'gclid', 'gclsrc', 'dclid', 'gbraid', 'wbraid', 'gad_source', 'gad_campaignid', 'srsltid', '_ga', '_gl',
  'fbclid', 'igshid', 'igsh', 'mibextid', 'msclkid', 'twclid', 'ttclid', 'li_fat_id', 'rdt_cid', 'yclid', 'ysclid',
  '_openstat', 'mc_cid', 'mc_eid', 'mkt_tok', '_hsenc', '_hsmi', '__hssc', '__hstc', '__hsfp', 'hsCtaTracking', 'hsa_*',
  'mtm_*', 'pk_campaign', 'pk_kwd', 'pk_source', 'pk_medium', 'vero_id', 'vero_conv', 'oly_anon_id', 'oly_enc_id',
  's_kwcid', 'ef_id', '_kx',
];

export function hasTrackingParameter(text: string, names: readonly string[]): boolean {
  return parameterNames(text).some(nameMatcher(names));
}
