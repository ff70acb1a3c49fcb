import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { CacheEntry } from './cache.js';
import { download } from './ivy.js';
import type { Java } from './java.js';
import { type MavenSettings, readMavenSettings } from './maven-settings.js';
import { type Jar, JARS } from './pins.js';

const fileName = ({ artifact, version }: Jar): string => `${artifact}-${version}.jar`;

const sha256Of = async (path: string): Promise<string> =>
  createHash('sha256')
    .update(await readFile(path))
    .digest('hex');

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
