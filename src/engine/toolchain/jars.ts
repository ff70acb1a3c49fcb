import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XMLBuilder } from 'fast-xml-parser';
import type { CacheEntry } from './cache.js';
import type { Java } from './java.js';
import { type MavenSettings, readMavenSettings } from './maven-settings.js';
import { type Jar, JARS } from './pins.js';
import { runProgram } from './programs.js';

const fileName = ({ artifact, version }: Jar): string => `${artifact}-${version}.jar`;

const sha256Of = async (path: string): Promise<string> =>
  createHash('sha256')
    .update(await readFile(path))
    .digest('hex');

/** Ivy sends a password only to the realm it was given for, which Maven's settings do not name. */
async function realmOf(url: string): Promise<string | undefined> {
  const response = await fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(30_000) }).catch(() => undefined);
  return /realm="(.*?)"/.exec(response?.headers.get('www-authenticate') ?? '')?.[1];
}

async function ivySettings({ mirror }: MavenSettings): Promise<string> {
  const credentials = mirror?.username && {
    '@_host': new URL(mirror.url).hostname,
    '@_realm': await realmOf(mirror.url),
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

/** Spark brings Ivy, a Maven client, so Maven need not be installed. */
async function download(jar: Jar, target: string, java: Java, spark: string, maven: MavenSettings): Promise<void> {
  const work = await mkdtemp(join(tmpdir(), 'sparring-ivy-'));
  try {
    const settings = join(work, 'settings.xml');
    await writeFile(settings, await ivySettings(maven));
    const { proxy } = maven;
    const proxyFlags = ['http', 'https'].flatMap((scheme) =>
      proxy ? [`-D${scheme}.proxyHost=${proxy.host}`, `-D${scheme}.proxyPort=${proxy.port}`] : [],
    );
    await runProgram(java.executable, [
      ...proxyFlags,
      ...['-cp', join(spark, 'jars/*'), 'org.apache.ivy.Main', '-settings', settings, '-cache', join(work, 'cache')],
      ...['-dependency', jar.group, jar.artifact, jar.version, '-retrieve', join(work, '[artifact].[ext]')],
    ]);
    await copyFile(join(work, `${jar.artifact}.jar`), target);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

export async function fetchJar(
  jar: Jar,
  folder: string,
  java: Java,
  spark: string,
  maven: MavenSettings,
): Promise<void> {
  const target = join(folder, fileName(jar));
  const local = join(maven.localRepository, ...jar.group.split('.'), jar.artifact, jar.version, fileName(jar));
  if (existsSync(local) && (await sha256Of(local)) === jar.sha256) return copyFile(local, target);

  await download(jar, target, java, spark, maven);
  const found = await sha256Of(target);
  if (found !== jar.sha256) {
    throw new Error(`${fileName(jar)} arrived with SHA-256 ${found}, not ${jar.sha256}. Check your Maven mirror.`);
  }
}

export const extraJars = (java: Java, spark: string): CacheEntry => ({
  name: 'jars',
  key: JARS.map((jar) => jar.sha256),
  title: 'Fetching HDFS, Avro and H2 (about 60 MB)',
  async build(folder) {
    const maven = readMavenSettings();
    await Promise.all(JARS.map((jar) => fetchJar(jar, folder, java, spark, maven)));
  },
});
