import { BlockList, isIPv6 } from 'node:net';
import { numberSetting, secretSetting, textSetting, UsageError } from '../../settings.js';

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host.toLowerCase() === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

/** Where a container's port is published, in Compose's own form. A port alone is published on every address. */
function publishedAddress(): { host: string; port: string } | undefined {
  const setting = textSetting('SPARRING_PUBLISHED');
  if (setting === undefined) return undefined;
  const colon = setting.lastIndexOf(':');
  const host = setting.slice(0, Math.max(colon, 0)).replace(/^\[|\]$/g, '');
  return { host: host || '0.0.0.0', port: setting.slice(colon + 1) };
}

function isRegistrationOpen(fallback: boolean): boolean {
  const setting = textSetting('SPARRING_REGISTRATION')?.toLowerCase();
  if (setting === undefined) return fallback;
  if (setting === 'open' || setting === 'closed') return setting === 'open';
  throw new UsageError(`SPARRING_REGISTRATION is "${setting}"; it must be "open" or "closed".`);
}

/** The value is left out of the message, since it holds a password. */
export function urlSetting(name: string, schemes: string[]): string | undefined {
  const url = secretSetting(name);
  if (url === undefined || schemes.some((scheme) => url.startsWith(`${scheme}://`))) return url;
  throw new UsageError(`${name} must start with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}.`);
}

/** Read once at start, so that a bad value stops the server before it has touched anything. */
export class ServerSettings {
  readonly host = textSetting('HOST') ?? '127.0.0.1';
  readonly port = numberSetting('PORT', 3000, { min: 0, max: 65_535 });
  readonly published = publishedAddress();
  readonly redisUrl = urlSetting('REDIS_URL', ['redis', 'rediss']);
  /** How many reverse proxies stand in front, whose `X-Forwarded-For` is believed. */
  readonly proxies = numberSetting('SPARRING_PROXIES', 0, { min: 0, max: 10 });
  /** Behind a proxy, listening on loopback no longer means that only this machine can connect. */
  readonly registrationOpen = isRegistrationOpen(isLoopback(this.published?.host ?? this.host) && this.proxies === 0);
  readonly submissionsPerMinute = numberSetting('SPARRING_SUBMISSIONS_PER_MINUTE', 60, { min: 1, max: 100_000 });
  readonly maxWaiting = numberSetting('SPARRING_MAX_WAITING', 20, { min: 1, max: 10_000 });
  readonly quotaBytes = numberSetting('SPARRING_QUOTA_MB', 500, { min: 1, max: 1_000_000 }) * 2 ** 20;
  readonly drainSeconds = numberSetting('SPARRING_DRAIN_SECONDS', 150, { min: 0, max: 3600 });
}
