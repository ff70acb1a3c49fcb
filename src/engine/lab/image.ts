// Set-up does once what every lab would otherwise do as it starts. A lab rehearses typical work; the classes it loaded
// are parsed and verified into an archive that all labs map, and its metastore is saved empty.
import { createWriteStream, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { packageRoot } from '../../settings.js';
import { startSandbox } from '../sandbox/index.js';
import { cached, type CacheEntry, stampOf } from '../toolchain/cache.js';
import { ensureToolchain, type Toolchain } from '../toolchain/index.js';
import { runProgram } from '../toolchain/programs.js';
import { type Progress, showProgress } from '../toolchain/progress.js';
import type { Limits } from '../types.js';
import { jvmOptions, libraries, libraryFiles } from './jvm.js';
import { type Image, Lab } from './lab.js';
import { rehearse, warmUpInputs, warmUpPrograms } from './warm-up.js';

const SET_UP_LIMITS: Limits = { runSeconds: 120, memoryBytes: 3 * 2 ** 30, diskBytes: 2 ** 30, processes: 1024 };

const guestSource = (path: string): Buffer => readFileSync(join(packageRoot, 'src/engine/guest', path));

function patches({ java, spark, jars, guest }: Toolchain): CacheEntry {
  return {
    name: 'patches',
    key: [spark, jars, guestSource('jvm/patches/Patches.scala')],
    async build(folder) {
      const classPath = `${spark}/jars/*:${jars}/*:${guest}/guest.jar`;
      await runProgram(java.executable, ['-cp', classPath, 'sparring.Patches', folder]);
    },
  };
}

function rehearsal({ toolchain, mounts }: Image): CacheEntry {
  const programs = warmUpPrograms(toolchain);
  const saved = '/home/learner/saved';
  return {
    name: 'rehearsal',
    key: [toolchain.java.version, toolchain.spark, ...programs.map(({ content }) => content)],
    title: 'Rehearsing a first lab',
    async build(folder) {
      const options = ['-XX:DumpLoadedClassList=/dev/shm/classes'];
      const lab = await Lab.start({ toolchain, mounts, jvmOptions: options }, SET_UP_LIMITS);
      const { written } = await rehearse(lab, warmUpInputs(1000), [
        ...programs,
        { name: 'metastore.scala', content: `sparring.MetastoreImage.saveIn("${saved}")` },
        { name: 'classes.sh', content: `cp /dev/shm/classes ${saved}` },
      ]).finally(() => lab.destroy());

      // Only our own code has run in this lab, so its paths can be trusted.
      for (const { path, bytes } of written.entries) {
        if (!bytes || !path.startsWith(saved)) continue;
        const file = join(folder, path.slice(saved.length));
        await mkdir(dirname(file), { recursive: true });
        await writeFile(file, bytes);
      }
    },
  };
}

/** Made inside a sandbox, because the JVM accepts an archive only for the same jars at the same paths and times. */
function classArchive(toolchain: Toolchain, rehearsed: string): CacheEntry {
  const classPath = libraries(toolchain).join(':');
  const archived = [join(toolchain.java.home, 'lib/modules'), ...Object.values(libraryFiles(toolchain))];
  return {
    name: 'classes',
    key: [toolchain.java.home, classPath, rehearsed, ...archived.map(stampOf)],
    title: "Archiving Spark's classes",
    async build(folder) {
      const dump = ['-Xshare:dump', '-XX:SharedClassListFile=/opt/rehearsal/classes', '-XX:SharedArchiveFile=/tmp/out'];
      const command = [
        ...['bash', '-c', 'java "$@" >/tmp/log 2>&1 && exec cat /tmp/out; tail /tmp/log >&2; exit 1', 'dump'],
        ...[...jvmOptions(toolchain, SET_UP_LIMITS), ...dump, '-cp', classPath],
      ];
      const mounts = { '/opt/rehearsal': rehearsed };
      const sandbox = await startSandbox({ toolchain, command, mounts, limits: SET_UP_LIMITS });
      const [complaint, exitCode] = await Promise.all([
        text(sandbox.stderr),
        sandbox.exited,
        pipeline(sandbox.stdout, createWriteStream(join(folder, 'classes.jsa'))),
      ]);
      if (exitCode !== 0)
        throw new Error(`Java could not archive Spark's classes. ${sandbox.breach?.message ?? complaint}`);
    },
  };
}

/** Builds what every lab starts from, and returns at once when it is there. */
export async function ensureImage(progress: Progress = showProgress): Promise<Image> {
  const toolchain = await ensureToolchain(progress);
  // So that $SPARK_HOME/bin/spark-submit is the lab's too.
  const mounts = { '/opt/spark/bin': join(toolchain.guest, 'bin') };
  const image: Image = { toolchain, mounts, jvmOptions: ['-XX:SharedArchiveFile=/opt/classes/classes.jsa'] };
  image.mounts['/opt/patches'] = await cached(patches(toolchain), progress);
  image.mounts['/opt/rehearsal'] = await cached(rehearsal(image), progress);
  image.mounts['/opt/classes'] = await cached(classArchive(toolchain, image.mounts['/opt/rehearsal']), progress);
  return image;
}
