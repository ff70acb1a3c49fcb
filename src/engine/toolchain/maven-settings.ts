import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { UsageError } from '../../settings.js';
import { decodeText } from '../../text.js';
import { exempts, type Proxy, proxyOfEnvironment } from './proxy.js';

export interface MavenSettings {
  localRepository: string;
  /** Stands in for Maven Central. */
  mirror?: { url: string; username?: string; password?: string };
  proxy?: Proxy;
}

interface MirrorXml {
  id?: string;
  url: string;
  mirrorOf?: string;
}

interface ProxyXml extends Partial<Omit<Proxy, 'except'>> {
  active?: string;
  protocol?: string;
  nonProxyHosts?: string;
}

interface SettingsXml {
  localRepository?: string;
  mirrors?: { mirror?: MirrorXml[] };
  servers?: { server?: { id?: string; username?: string; password?: string }[] };
  proxies?: { proxy?: ProxyXml[] };
}

function coversCentral(mirrorOf = ''): boolean {
  const patterns = mirrorOf.split(',').map((pattern) => pattern.trim());
  return !patterns.includes('!central') && ['central', '*', 'external:*'].some((name) => patterns.includes(name));
}

/** As in Maven, a mirror of Central alone beats a pattern, wherever it stands. */
const mirrorOfCentral = (mirrors: MirrorXml[]): MirrorXml | undefined =>
  mirrors.find(({ mirrorOf }) => mirrorOf === 'central') ?? mirrors.find(({ mirrorOf }) => coversCentral(mirrorOf));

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

/** Those for the repository's own protocol come first, and the environment counts only when the file has none. */
function proxiesFor(protocol: string, listed: ProxyXml[]): Proxy[] {
  const active = listed.filter((proxy) => proxy.active !== 'false');
  if (active.length === 0) return [proxyOfEnvironment(protocol) ?? []].flat();
  const isExact = (proxy: ProxyXml): number => Number((proxy.protocol ?? 'http').toLowerCase() === protocol);
  return active
    .sort((a, b) => isExact(b) - isExact(a))
    .map(({ host = '', port = '8080', username, password, nonProxyHosts }) => {
      return { host, port, username, password, except: nonProxyHosts?.match(/[^\s|,]+/g) ?? [] };
    });
}

/** Maven itself is not a prerequisite, but someone who has set it up expects its mirror and proxy to be used. */
export function readMavenSettings(file = join(homedir(), '.m2/settings.xml')): MavenSettings {
  const xml = parse(file);
  const mirror = mirrorOfCentral(xml.mirrors?.mirror ?? []);
  if (mirror && !URL.canParse(mirror.url)) throw new UsageError(`The mirror of Central in ${file} has no valid <url>.`);
  const url = mirror && new URL(mirror.url);
  const server = xml.servers?.server?.find(({ id }) => id === mirror?.id);
  const proxies = proxiesFor(url?.protocol === 'http:' ? 'http' : 'https', xml.proxies?.proxy ?? []);
  return {
    localRepository: xml.localRepository || join(homedir(), '.m2/repository'),
    mirror: mirror && { url: mirror.url, username: server?.username, password: server?.password },
    proxy: proxies.find((proxy) => !url || !exempts(proxy, url)),
  };
}
