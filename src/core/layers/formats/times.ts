// Values that stand for a time, and those among them at which a signed link, a token or a cookie expires.
import type { Format, LayerKind, Moment, Part } from '../layer';

export const TIMES = { dates: momentOf } as const satisfies Format;

const VALUES: readonly LayerKind[] = ['query-value', 'json-value', 'json-string', 'cookie'];
/** Seconds or milliseconds from 2001 to 2049. Other numbers of that length are seldom times. */
const UNIX_TIME = /^(?:1\d|2[0-4])\d{8}(?:\d{3}|\.\d{1,9})?$/;
const ID_NAME = /(?:(?:^|[^A-Za-z])[a-z]?(?:id|ID)|[a-z]I[dD])s?(?:\[\d*\])?$/;
const COUNT_NAME = /^sub$|(?:phone|mobile|isbn|ean|sku|order|account|number|size|bytes|length|amount|count|seed)$/i;
const JWT_TIMES = ['exp', 'iat', 'nbf', 'auth_time', 'updated_at'];
/** S3's signature version 4, and the stores that took it over. */
const LIFETIME = /^(x-[a-z]+-)expires$/;
const ISO_TIME = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?(Z|[+ -]\d\d:\d\d)?)?$/;
const COOKIE_TIME = /^\w{3,9}, (\d\d)[ -][A-Z][a-z]{2}[ -]\d{4} \d\d:\d\d:\d\d GMT$/;
const YEAR_10000 = 253_402_300_800_000;

function momentOf(part: Part, siblings: readonly Part[], parent: Part): Moment | undefined {
  const { kind, label, text } = part;
  if (text.length > 40) return undefined;
  const isClaim = parent.kind === 'jwt-payload' && JWT_TIMES.includes(label);
  const expiry = isClaim && label === 'exp' ? seconds(text) : expiryOf(part, siblings);
  if (expiry < YEAR_10000) return { time: expiry, isExpiry: true };
  if (isClaim && seconds(text) < YEAR_10000) return { time: seconds(text) };
  if (!VALUES.includes(kind) || !UNIX_TIME.test(text) || ID_NAME.test(label) || COUNT_NAME.test(label))
    return undefined;
  return { time: /^\d{13}$/.test(text) ? Number(text) : seconds(text) };
}

/** NaN if the part is no expiry. */
function expiryOf({ kind, label, text }: Part, siblings: readonly Part[]): number {
  const name = label.toLowerCase();
  if (kind === 'json-value') return name.endsWith('.datelessthan.aws:epochtime') ? seconds(text) : NaN;
  if (kind === 'header-parameter') return name === 'expires' ? cookieTime(text) : NaN;
  if (kind !== 'query-value') return NaN;
  const valueOf = (wanted: string): string =>
    siblings.find((other) => other.kind === kind && other.label.toLowerCase() === wanted)?.text ?? '';
  if (name === 'expires' && valueOf('signature')) return seconds(text);
  if (name === 'se' && valueOf('sig')) return isoTime(text) || seconds(text);
  const vendor = LIFETIME.exec(name)?.[1];
  return vendor === undefined ? NaN : isoTime(valueOf(`${vendor}date`)) + seconds(text);
}

function seconds(text: string): number {
  return /^\d+(?:\.\d+)?$/.test(text) ? Number(text) * 1000 : NaN;
}

function isoTime(text: string): number {
  const [, year, month, day, hour = '00', minute = '00', second = '00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const date = `${year}-${month}-${day}`;
  if (day === undefined || !fallsOn(day, Date.parse(date))) return NaN;
  return Date.parse(`${date}T${hour}:${minute}:${second}${zone.replace(' ', '+')}`);
}

function cookieTime(text: string): number {
  const day = COOKIE_TIME.exec(text)?.[1];
  return day !== undefined && fallsOn(day, Date.parse(text)) ? Date.parse(text) : NaN;
}

/** `Date.parse` takes the 30th of February for a day in March. */
function fallsOn(day: string, time: number): boolean {
  return new Date(time).getUTCDate() === Number(day);
}

const UNITS = Object.entries({ year: 31_556_952, month: 2_629_746, day: 86_400, hour: 3600, minute: 60, second: 1 });

/** Such as `Expired 2023-11-14 22:13 UTC, 3 years ago`. */
export function describeMoment({ time, isExpiry }: Moment, now: number): string {
  const distance = Math.abs(time - now) / 1000;
  const [unit, length] = UNITS.find(([, each]) => distance >= each) ?? ['second', 1];
  const count = Math.floor(distance / length);
  const amount = `${count} ${unit}${count === 1 ? '' : 's'}`;
  const date = `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  if (time > now) return `${isExpiry ? 'Expires ' : ''}${date}, in ${amount}`;
  return `${isExpiry ? 'Expired ' : ''}${date}, ${amount} ago`;
}
