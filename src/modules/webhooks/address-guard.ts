import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { UsageError } from '../../settings.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

export const ALLOW_SETTING = 'SPARRING_WEBHOOK_ALLOW';

/** The only part of IPv6 that is given out to public hosts. */
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');

const isIn = (address: Address, range: Range): boolean => address.kind() === range[0].kind() && address.match(range);

function isPublic(address: Address): boolean {
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(address, GLOBAL_UNICAST));
}

function parseRange(text: string): Range {
  const [host = '', bits] = text.split('/');
  const cidr = bits === undefined ? `${host}/${isIP(host) === 4 ? 32 : 128}` : text;
  if (isIP(host) && ipaddr.isValidCIDR(cidr)) return ipaddr.parseCIDR(cidr);
  throw new UsageError(`${ALLOW_SETTING} holds "${text}"; it must list addresses or ranges, such as 10.1.0.0/16,::1.`);
}

/** Decides where a webhook may connect: to public addresses, and to the ranges that the operator allows. */
export class AddressGuard {
  private readonly allowed: Range[];

  constructor(allowList = '') {
    this.allowed = allowList
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(parseRange);
  }

  allows(text: string): boolean {
    if (!isIP(text) || !ipaddr.isValid(text)) return false;
    // `::ffff:127.0.0.1` is judged as the IPv4 address that it reaches.
    const address = ipaddr.process(text);
    return isPublic(address) || this.allowed.some((range) => isIn(address, range));
  }

  /** Why a URL is refused, when its host is an address or `localhost`. Another name can only be judged once it is resolved. */
  refusal({ hostname }: URL): string | undefined {
    const host = hostname.replace(/^\[|\]$/g, '');
    if (host === 'localhost') return this.allows('127.0.0.1') || this.allows('::1') ? undefined : refusalOf(host);
    return isIP(host) && !this.allows(host) ? refusalOf(host) : undefined;
  }
}

export const refusalOf = (host: string): string =>
  `${host} is not a public address. The operator can allow it with ${ALLOW_SETTING}.`;
