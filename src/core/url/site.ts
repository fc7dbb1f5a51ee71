import { publicSuffixes } from '../libraries';
import { unlessRefused } from '../text/unlessRefused';
import { domainToAscii } from './host';

/** Whether two hosts have one owner, by the Public Suffix List with its private domains, such as `github.io`. */
export function isSameSite(oneHost: string, otherHost: string): boolean {
  const [one, other] = [canonical(oneHost), canonical(otherHost)];
  if (one === other) return true;
  // A site has at least two labels, so most pairs need no list.
  return lastTwoLabels(one) === lastTwoLabels(other) && siteOf(one) === siteOf(other);
}

function canonical(host: string): string {
  return (unlessRefused(() => domainToAscii(host)) ?? host.toLowerCase()).replace(/\.$/, '');
}

function lastTwoLabels(host: string): string {
  return host.split('.').slice(-2).join('.');
}

function siteOf(host: string): string {
  return publicSuffixes().getDomain(host, { allowPrivateDomains: true, extractHostname: false }) ?? host;
}
