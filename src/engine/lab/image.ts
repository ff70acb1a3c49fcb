import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../settings.js';
import { cached, type CacheEntry, type Progress } from '../toolchain/cache.js';
import { ensureToolchain, type Toolchain } from '../toolchain/index.js';
import { runProgram } from '../toolchain/programs.js';
import { showProgress } from '../toolchain/progress.js';
import type { Image } from './lab.js';

function patches({ java, spark, jars, guest }: Toolchain): CacheEntry {
  return {
    name: 'patches',
    key: [spark, jars, readFileSync(join(packageRoot, 'src/engine/guest/jvm/patches/Patches.scala'))],
    async build(folder) {
      const classPath = `${spark}/jars/*:${jars}/*:${guest}/guest.jar`;
      await runProgram(java.executable, ['-cp', classPath, 'sparring.Patches', join(folder, 'patches.jar')]);
    },
  };
}

/** Builds what every lab starts from, and returns at once when it is there. */
export async function ensureImage(progress: Progress = showProgress): Promise<Image> {
  const toolchain = await ensureToolchain(progress);
  return { toolchain, mounts: { '/opt/patches': await cached(patches(toolchain), progress) }, jvmOptions: [] };
}
