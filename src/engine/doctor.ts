import { constants, existsSync } from 'node:fs';
import { access, statfs } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../settings.js';
import { delegatedCgroup } from './sandbox/cgroup.js';
import { limitsFromSettings, MEGABYTE } from './sandbox/limits.js';
import { explainRefusal } from './sandbox/refusal.js';
import { findBubblewrap } from './toolchain/bubblewrap.js';
import { cannotWriteCache, folderOf } from './toolchain/cache.js';
import { requireLinux } from './toolchain/index.js';
import { extraJars } from './toolchain/jars.js';
import { findJava } from './toolchain/java.js';
import { SPARK_VERSION } from './toolchain/pins.js';
import { MissingPrerequisite, runProgram, sandboxUser } from './toolchain/programs.js';
import { pythonPackages } from './toolchain/python-packages.js';
import { findPython } from './toolchain/python.js';

export interface Finding {
  name: string;
  ok: boolean;
  /** What was found, or what is missing and how to get it. */
  message: string;
}

const GIGABYTE = 1024 * MEGABYTE;
const LEAST_MEMORY = 3 * GIGABYTE;
const SET_UP_SPACE = 3 * GIGABYTE;

const gigabytes = (bytes: number): string => `${(bytes / GIGABYTE).toFixed(1)} GB`;

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** The folder that holds Spark, once it has been fetched. */
async function findSpark(): Promise<string | undefined> {
  try {
    const packages = folderOf(pythonPackages(await findPython()));
    const jars = folderOf(extraJars(await findJava(), join(packages, 'pyspark')));
    return existsSync(packages) && existsSync(jars) ? dirname(packages) : undefined;
  } catch (error) {
    if (error instanceof MissingPrerequisite) return undefined;
    throw error;
  }
}

/** Each says what it found, or throws what is missing. None installs anything. */
const EXAMINATIONS: Record<string, () => string | Promise<string>> = {
  system() {
    requireLinux();
    return `Linux on ${process.arch}, Node ${process.versions.node}`;
  },
  memory() {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    if (memory >= LEAST_MEMORY) return gigabytes(memory);
    throw new Error(`There is ${gigabytes(memory)}, and one lab with the server needs ${gigabytes(LEAST_MEMORY)}.`);
  },
  async java() {
    const { version, home } = await findJava();
    return `${version} in ${home}`;
  },
  async python() {
    const { version, executable } = await findPython();
    return `${version} at ${executable}`;
  },
  async sandbox() {
    const { executable, version } = await findBubblewrap();
    const trial = ['--unshare-all', '--unshare-user', '--ro-bind', '/', '/', '--proc', '/proc', 'true'];
    await runProgram(executable, trial, sandboxUser).catch((error: Error) => {
      throw explainRefusal(error.message);
    });
    return `bubblewrap ${version}`;
  },
  limits() {
    const { runSeconds, memoryBytes, diskBytes } = limitsFromSettings();
    const keeper = delegatedCgroup() ? 'cgroups and a watchdog' : 'a watchdog (no cgroup is delegated)';
    return `${runSeconds} s, ${gigabytes(memoryBytes)} of memory and ${gigabytes(diskBytes)} of disk, kept by ${keeper}`;
  },
  async spark() {
    const folder = await findSpark();
    if (folder) return `${SPARK_VERSION} in ${folder}`;
    await access(nearestExisting(cacheFolder()), constants.W_OK).catch(cannotWriteCache);
    const { bavail, bsize } = await statfs(nearestExisting(cacheFolder()));
    const space = `It needs ${gigabytes(SET_UP_SPACE)} in ${cacheFolder()}, where ${gigabytes(bavail * bsize)} is free.`;
    throw new Error(`Spark has not been fetched yet. Run "sparring setup". ${space}`);
  },
};

export async function examine(name: string, look: () => string | Promise<string>): Promise<Finding> {
  try {
    return { name, ok: true, message: await look() };
  } catch (error) {
    return { name, ok: false, message: (error as Error).message };
  }
}

export const examineHost = (): Promise<Finding[]> =>
  Promise.all(Object.entries(EXAMINATIONS).map(([name, look]) => examine(name, look)));
