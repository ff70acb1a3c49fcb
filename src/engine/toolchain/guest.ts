import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { chmod, copyFile, cp } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../../settings.js';
import type { CacheEntry } from './cache.js';
import type { Java } from './java.js';
import { runProgram } from './programs.js';
import type { Python } from './python.js';

const SOURCES = join(packageRoot, 'src/engine/guest');

function guestFiles(): string[] {
  return readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((path) => !path.includes('__pycache__') && statSync(join(SOURCES, path)).isFile())
    .sort();
}

const keyOf = (files: string[]): CacheEntry['key'] =>
  files.flatMap((path) => [path, readFileSync(join(SOURCES, path))]);

/** Built by Spark's own Scala compiler, so a JRE is enough. */
export function guestJar(java: Java, spark: string, jars: string): CacheEntry {
  const sources = guestFiles().filter((path) => path.endsWith('.scala'));
  return {
    name: 'guest-jar',
    key: [spark, jars, ...keyOf(sources)],
    title: 'Compiling the lab',
    async build(folder) {
      if (sources.length === 0) return;
      const compile = [
        ...['-Xss8m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', `${spark}/jars/*:${jars}/*`],
        ...['scala.tools.nsc.Main', '-usejavacp', '-encoding', 'UTF-8', '-d', join(folder, 'guest.jar')],
        ...sources.map((path) => join(SOURCES, path)),
      ];
      // The compiler takes the folders where it runs for packages, so from / it would find a `sys` that is not Scala's.
      await runProgram(java.executable, compile, { cwd: folder });
    },
  };
}

/** A copy, because the sandbox's user may not be able to read the checkout. */
export function guestFolder(python: Python, jarFolder: string): CacheEntry {
  const files = guestFiles().filter((path) => !path.endsWith('.scala'));
  return {
    name: 'guest',
    key: [python.version, jarFolder, ...keyOf(files)],
    async build(folder) {
      for (const path of files) {
        await cp(join(SOURCES, path), join(folder, path), { dereference: true });
        // npm keeps neither links nor every mode, so the commands' modes are set here.
        if (path.startsWith('bin/')) await chmod(join(folder, path), 0o755);
      }
      const jar = join(jarFolder, 'guest.jar');
      if (existsSync(jar)) await copyFile(jar, join(folder, 'guest.jar'));
      await runProgram(python.executable, ['-I', '-m', 'compileall', '-q', folder]);
    },
  };
}
