import { domainToAscii, domainToUnicode, hasPunycode } from '../../url/host';
import { attempt } from '../../text/result';
import type { Opener } from '../layer';

/** A host name on its own, or that of an e-mail address. */
export const openPunycode: Opener = ({ text }) => {
  const [, mailbox = '', domain] = /^([^\s@]{1,64}@)?([\w.-]{5,300})$/.exec(text) ?? [];
  if (domain === undefined || !hasPunycode(domain)) return undefined;
  const unicode = attempt(() => ({ text: domainToUnicode(domain), notes: [] }));
  if (!unicode.ok) return undefined;
  const spellings = new Map(domain.split('.').map((label) => [label.toLowerCase(), label]));
  const write = (changed: string): string =>
    domainToAscii(changed).replace(/[^.]+/g, (label) => spellings.get(label) ?? label);
  const span = { start: mailbox.length, end: text.length };
  return [
    { kind: 'punycode', label: 'Punycode', text: unicode.text, span, decoded: true, write, locate: () => undefined },
  ];
};
