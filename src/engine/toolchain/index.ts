import { join } from 'node:path';
import { type Bubblewrap, ensureBubblewrap } from './bubblewrap.js';
import { cached } from './cache.js';
import { guestFolder, guestJar } from './guest.js';
import { extraJars } from './jars.js';
import { findJava, type Java } from './java.js';
import { MissingPrerequisite } from './programs.js';
import { type Progress, showProgress } from './progress.js';
import { notebookPackages, pythonPackages } from './python-packages.js';
import { findPython, type Python } from './python.js';

/** What a lab is made of. The folders are the host's; `sandbox/mounts.ts` says where each appears inside. */
export interface Toolchain {
  java: Java;
  python: Python;
  bubblewrap: Bubblewrap;
  pythonPackages: string;
  notebookPackages: string;
  spark: string;
  jars: string;
  guest: string;
}

export function requireLinux(): void {
  if (process.platform === 'linux') return;
  throw new MissingPrerequisite(
    'Running code needs Linux. On macOS or Windows, run "docker compose up" in a clone of Sparring, or use WSL 2.',
  );
}

/** Fetches and builds what is missing, and returns at once when nothing is. */
export async function ensureToolchain(progress: Progress = showProgress): Promise<Toolchain> {
  requireLinux();
  const [java, python] = await Promise.all([findJava(), findPython()]);
  const bubblewrap = await ensureBubblewrap();
  const packages = await cached(pythonPackages(python), progress);
  const spark = join(packages, 'pyspark');
  const notebooks = await cached(notebookPackages(python, packages), progress);
  const jars = await cached(extraJars(java, spark), progress);
  const jar = await cached(guestJar(java, spark, jars), progress);
  const guest = await cached(guestFolder(python, jar), progress);
  return { java, python, bubblewrap, pythonPackages: packages, notebookPackages: notebooks, spark, jars, guest };
}
