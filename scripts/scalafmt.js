// Formats the lab's Scala, or with --check only checks it. Needs `npm run setup`, whose way to fetch a jar it shares.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../dist/src/engine/toolchain/cache.js';
import { ensureToolchain } from '../dist/src/engine/toolchain/index.js';
import { fetchJar } from '../dist/src/engine/toolchain/jars.js';
import { findJava } from '../dist/src/engine/toolchain/java.js';
import { readMavenSettings } from '../dist/src/engine/toolchain/maven-settings.js';
import { showProgress } from '../dist/src/engine/toolchain/progress.js';
import { inRoot, run } from './steps.js';

// A line for each jar that scalafmt-cli loads: group:artifact:version, then its SHA-256.
const pins = readFileSync(inRoot('.ci/scalafmt.lock'), 'utf8').trim().split('\n');
const java = await findJava();

async function build(folder) {
  const { spark } = await ensureToolchain();
  const maven = readMavenSettings();
  for (const pin of pins) {
    const [group, artifact, version, sha256] = pin.split(/[: ]/);
    await fetchJar({ group, artifact, version, sha256 }, folder, java, spark, maven);
  }
}

const jars = await cached({ name: 'scalafmt', key: pins, title: 'Fetching scalafmt', build }, showProgress);
const shortLived = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const scalafmt = ['-cp', join(jars, '*'), 'org.scalafmt.cli.Cli', '--non-interactive'];
run(java.executable, ...shortLived, ...scalafmt, ...process.argv.slice(2), 'src/engine/guest/jvm');
