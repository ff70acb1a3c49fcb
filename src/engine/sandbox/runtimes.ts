// Java and Python appear in a lab at the paths they have on the host, since some builds remember where they were
// installed. One that lies where the lab has something of its own is shown under /opt/host instead.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Toolchain } from '../toolchain/index.js';

const MOVED = '/opt/host';
const MOVED_LIBRARIES = '/opt/host-libraries';

const LAB_FOLDERS = [
  ...['java', 'python', 'bin', 'spark', 'jars', 'sparring', 'patches', 'rehearsal', 'classes'].map(
    (name) => `/opt/${name}`,
  ),
  ...[MOVED, MOVED_LIBRARIES, '/home/learner', '/tmp', '/data', '/var/lab', '/dev', '/etc'],
];

export const isInside = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);

export interface Runtimes {
  /** A path inside, and the host's folder that it shows. */
  folders: Record<string, string>;
  /** A path inside, and the path inside that it points to. */
  links: Record<string, string>;
  env: Record<string, string>;
}

/** A runtime moves as a whole, so that its parts still find each other. */
function rootFor(parts: string[]): string {
  const collides = parts.some((part) => LAB_FOLDERS.some((ours) => isInside(part, ours) || isInside(ours, part)));
  return collides ? MOVED : '/';
}

/** A Python that has moved looks for its libpython in the old place. Only that library is put on the search path. */
function pythonLibraries(parts: string[]): [string, string][] {
  return parts.flatMap((part) =>
    readdirSync(part)
      .filter((name) => /^libpython.*\.so/.test(name))
      .map((name): [string, string] => [join(MOVED_LIBRARIES, name), join(MOVED, part, name)]),
  );
}

export function placeRuntimes({ java, python }: Pick<Toolchain, 'java' | 'python'>): Runtimes {
  // Only Python's programs and libraries are shown, since its prefix may be somebody's home.
  const pythonParts = ['bin', 'lib', 'lib64']
    .map((name) => join(python.prefix, name))
    .filter((path) => existsSync(path));
  const [javaRoot, pythonRoot] = [rootFor([java.home]), rootFor(pythonParts)];
  const libraries = pythonRoot === MOVED ? pythonLibraries(pythonParts) : [];
  return {
    folders: {
      [join(javaRoot, java.home)]: java.home,
      ...Object.fromEntries(pythonParts.map((part) => [join(pythonRoot, part), part])),
    },
    links: {
      '/opt/java': join(javaRoot, java.home),
      '/opt/bin/python': join(pythonRoot, python.executable),
      '/opt/bin/python3': join(pythonRoot, python.executable),
      ...Object.fromEntries(libraries),
    },
    env: libraries.length > 0 ? { LD_LIBRARY_PATH: MOVED_LIBRARIES } : {},
  };
}
