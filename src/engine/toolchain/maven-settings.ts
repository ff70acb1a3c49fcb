import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { textSetting } from '../../settings.js';
import { decodeText } from '../../text.js';

export interface MavenSettings {
  localRepository: string;
  /** Stands in for Maven Central. */
  mirror?: { url: string; username?: string; password?: string };
  proxy?: { host: string; port: string };
}

interface SettingsXml {
  localRepository?: string;
  mirrors?: { mirror?: { id?: string; url: string; mirrorOf?: string }[] };
  servers?: { server?: { id?: string; username?: string; password?: string }[] };
  proxies?: { proxy?: { active?: string; host: string; port?: string }[] };
}

function coversCentral(mirrorOf = ''): boolean {
  const patterns = mirrorOf.split(',').map((pattern) => pattern.trim());
  return !patterns.includes('!central') && ['central', '*', 'external:*'].some((name) => patterns.includes(name));
}

function parse(file: string): SettingsXml {
  if (!existsSync(file)) return {};
  const parser = new XMLParser({
    parseTagValue: false,
    isArray: (tag) => ['mirror', 'server', 'proxy'].includes(tag),
    tagValueProcessor: (_, value) =>
      value
        .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => process.env[name] ?? '')
        .replace('${user.home}', homedir()),
  });
  return (parser.parse(decodeText(readFileSync(file), file)) as { settings?: SettingsXml }).settings ?? {};
}

function proxyOfEnvironment(): MavenSettings['proxy'] {
  const address = textSetting('HTTPS_PROXY') ?? textSetting('https_proxy');
  if (!address) return undefined;
  const { hostname, port } = new URL(address.includes('://') ? address : `http://${address}`);
  return { host: hostname, port: port || '80' };
}

/** Maven itself is not a prerequisite, but someone who has set it up expects its mirror and proxy to be used. */
export function readMavenSettings(file = join(homedir(), '.m2/settings.xml')): MavenSettings {
  const xml = parse(file);
  const mirror = xml.mirrors?.mirror?.find(({ mirrorOf }) => coversCentral(mirrorOf));
  const server = xml.servers?.server?.find(({ id }) => id === mirror?.id);
  const proxy = xml.proxies?.proxy?.find(({ active }) => active !== 'false');
  return {
    localRepository: xml.localRepository || join(homedir(), '.m2/repository'),
    mirror: mirror && { url: mirror.url, username: server?.username, password: server?.password },
    proxy: proxy ? { host: proxy.host, port: proxy.port ?? '8080' } : proxyOfEnvironment(),
  };
}
