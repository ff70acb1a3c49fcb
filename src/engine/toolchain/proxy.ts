import { BlockList, isIPv4 } from 'node:net';
import { textSetting, UsageError } from '../../settings.js';

export interface Proxy {
  host: string;
  port: string;
  username?: string;
  password?: string;
  /** Hosts that are reached without it: names in which `*` stands for anything, and IPv4 subnets. */
  except: string[];
}

function matches(host: string, pattern: string): boolean {
  const [, network = '', bits] = /^(.+)\/(\d|[12]\d|3[012])$/.exec(pattern) ?? [];
  if (isIPv4(network)) {
    const subnet = new BlockList();
    subnet.addSubnet(network, Number(bits));
    return subnet.check(host);
  }
  return new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`, 'i').test(host);
}

export const exempts = ({ except }: Proxy, url: URL): boolean => except.some((host) => matches(url.hostname, host));

const eitherCase = (name: string): string | undefined => textSetting(name) ?? textSetting(name.toLowerCase());

/** A name in NO_PROXY covers the names under it too. */
function exceptionsOfEnvironment(): string[] {
  const entries = eitherCase('NO_PROXY')?.match(/[^\s,]+/g) ?? [];
  const names = entries.map((entry) => entry.replace(/^\*?\./, '').replace(/:\d+$/, ''));
  return ['localhost', '127.*', ...names.flatMap((name) => [name, `*.${name}`])];
}

/** A password with a lone `%` was not encoded, and is meant as it stands. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function proxyOfEnvironment(protocol: string): Proxy | undefined {
  const name = protocol === 'http' && eitherCase('HTTP_PROXY') ? 'HTTP_PROXY' : 'HTTPS_PROXY';
  const setting = eitherCase(name);
  if (!setting) return undefined;
  const address = setting.includes('://') ? setting : `http://${setting}`;
  // The value is left out of the message, since it may hold a password.
  if (!URL.canParse(address)) throw new UsageError(`${name} must look like http://USER:PASSWORD@HOST:PORT.`);
  const { hostname, port, username, password } = new URL(address);
  const login = username && { username: decode(username), password: decode(password) };
  return { host: hostname, port: port || '80', ...login, except: exceptionsOfEnvironment() };
}

/** Java's system properties for a proxy. Ivy reads the password from the `http` ones, whatever the scheme. */
export function javaProperties(proxy: Proxy): Record<string, string> {
  return {
    'http.proxyHost': proxy.host,
    'http.proxyPort': proxy.port,
    'https.proxyHost': proxy.host,
    'https.proxyPort': proxy.port,
    'http.nonProxyHosts': proxy.except.join('|'),
    'http.proxyUser': proxy.username ?? '',
    'http.proxyPassword': proxy.password ?? '',
    // By default Java gives a proxy no password for a tunnel to an https address.
    'jdk.http.auth.tunneling.disabledSchemes': '',
  };
}
