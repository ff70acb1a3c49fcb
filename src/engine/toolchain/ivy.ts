// Spark brings Ivy, a Maven client, so Maven need not be installed.
import { readdirSync } from 'node:fs';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XMLBuilder } from 'fast-xml-parser';
import type { Java } from './java.js';
import type { MavenSettings } from './maven-settings.js';
import type { Jar } from './pins.js';
import { type ProgramFailed, runProgram } from './programs.js';
import { javaProperties } from './proxy.js';

function ivySettings({ mirror }: MavenSettings, realm: string): string {
  const credentials = mirror?.username && {
    '@_host': new URL(mirror.url).hostname,
    '@_realm': realm,
    '@_username': mirror.username,
    '@_passwd': mirror.password,
  };
  const ibiblio = { '@_name': 'maven', '@_m2compatible': 'true', '@_usepoms': 'false', '@_root': mirror?.url };
  const ivysettings = {
    settings: { '@_defaultResolver': 'maven' },
    ...(credentials && { credentials }),
    resolvers: { ibiblio },
  };
  return new XMLBuilder({ ignoreAttributes: false, suppressBooleanAttributes: false }).build({ ivysettings });
}

/** For a file of arguments, since anyone may read a command line and these may hold a password. */
const proxyArguments = ({ proxy }: MavenSettings): string =>
  Object.entries(proxy ? javaProperties(proxy) : {})
    .map(([name, value]) => JSON.stringify(`-D${name}=${value}`))
    .join('\n');

/** Ivy uses Apache's HTTP client when it finds it. That follows more redirects, but gives a proxy no password. */
function classPath(spark: string, { proxy }: MavenSettings): string {
  const wanted = proxy?.username ? /^ivy-/ : /^(ivy|httpclient|httpcore|commons-codec|jcl-over-slf4j|slf4j-api)-/;
  const names = readdirSync(join(spark, 'jars')).filter((name) => wanted.test(name));
  return names.map((name) => join(spark, 'jars', name)).join(':');
}

/** Ivy sends a password only to the realm it was given for. Maven's settings name none, but Ivy's own log does. */
const realmIn = (log: string): string => /try to get credentials for: (.*)@/.exec(log)?.[1] ?? '';

export async function download(
  jar: Jar,
  target: string,
  java: Java,
  spark: string,
  maven: MavenSettings,
): Promise<void> {
  const work = await mkdtemp(join(tmpdir(), 'sparring-ivy-'));
  const [settings, options] = [join(work, 'settings.xml'), join(work, 'options')];
  const ivy = async (realm: string, ...flags: string[]): Promise<string> => {
    await writeFile(settings, ivySettings(maven, realm));
    return runProgram(java.executable, [
      ...[`@${options}`, '-cp', classPath(spark, maven), 'org.apache.ivy.Main', ...flags],
      ...['-settings', settings, '-cache', join(work, 'cache'), '-dependency', jar.group, jar.artifact, jar.version],
      ...['-retrieve', join(work, '[artifact].[ext]')],
    ]);
  };
  const askRealm = (): Promise<string> =>
    ivy('', '-debug').then(realmIn, ({ printed }: ProgramFailed) => realmIn(printed));
  try {
    await writeFile(options, proxyArguments(maven));
    await ivy(maven.mirror?.username ? await askRealm() : '');
    await copyFile(join(work, `${jar.artifact}.jar`), target);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
