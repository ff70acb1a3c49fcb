import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { homeFolder, packageRoot } from '../../settings.js';
import type { Toolchain } from '../toolchain/index.js';
import { isInside, placeRuntimes } from './runtimes.js';

/** The only places a lab can write. All are held in memory and go with the sandbox. */
export const WRITABLE = ['/home', '/home/learner', '/tmp', '/data', '/var/lab', '/dev/shm'];

/** Where clusters keep the MySQL driver. Each is a link to the jar that has the lab's. */
const MYSQL_JARS = [
  ...['/usr/share/java', '/usr/lib/hive/lib', '/usr/lib/sqoop/lib', '/var/lib/sqoop'],
  ...['/usr/hdp/current/sqoop-client/lib', '/usr/hdp/current/hive-client/lib'],
].map((folder) => `${folder}/mysql-connector-java.jar`);

const SYSTEM = ['bin', 'sbin', 'lib', 'lib64', 'libexec', 'share'].flatMap((name) => [`/usr/${name}`, `/${name}`]);

/** What the distribution's programs need from /etc. A packaged JDK keeps its settings there, behind links. */
const SYSTEM_SETTINGS = /^(alternatives|ld\.so\.cache|java.*|crypto-policies)$/;

const readOnly = (source: string, target = source): string[] => ['--ro-bind', source, target];

const mirror = (path: string): string[] =>
  lstatSync(path).isSymbolicLink() ? ['--symlink', readlinkSync(path), path] : readOnly(path);

/** Nothing can be added to a read-only mount, so a folder that is to hold one of our files is shown part by part. */
function mirrorAround(path: string): string[] {
  if (MYSQL_JARS.includes(path)) return [];
  const holdsOurs = MYSQL_JARS.some((jar) => isInside(jar, path));
  if (!holdsOurs) return mirror(path);
  return readdirSync(path).flatMap((name) => mirrorAround(join(path, name)));
}

/** The host's folders that a lab sees: a path inside, and the host's. */
function hostFolders(runtimes: Record<string, string>): [string, string][] {
  const system = SYSTEM.filter((path) => existsSync(path));
  const settings = readdirSync('/etc').flatMap((name) => (SYSTEM_SETTINGS.test(name) ? `/etc/${name}` : []));
  const elsewhere = Object.entries(runtimes).filter(([path]) => !system.some((folder) => isInside(path, folder)));
  return [...[...system, ...settings].map((path): [string, string] => [path, path]), ...elsewhere];
}

/** A global install puts the problems' answers under a folder that the lab needs for other reasons. */
function hidden(shown: [string, string][]): string[] {
  const secrets = [...shown.map(([, source]) => join(source, 'node_modules')), packageRoot, homeFolder()]
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path))
    .flatMap((path) =>
      shown.flatMap(([target, source]) => (isInside(path, source) ? target + path.slice(source.length) : [])),
    );
  const distinct = [...new Set(secrets)];
  return distinct.filter((path) => !distinct.some((other) => other !== path && isInside(path, other)));
}

/** bubblewrap's arguments for the lab's file system. `extra` maps a path inside to a host path, read-only. */
export function mountArguments(toolchain: Toolchain, writableBytes: number, extra: Record<string, string>): string[] {
  const runtimes = placeRuntimes(toolchain);
  const shown = hostFolders(runtimes.folders);
  const guestSettings = join(toolchain.guest, 'etc');
  const size = toolchain.bubblewrap.hasLimits ? ['--size', String(writableBytes)] : [];
  const disk = (path: string): string[] => [...size, '--tmpfs', path];
  // A Java or Python in somebody's home stands on a read-only mount, where a run can neither write nor move it.
  const hostHomes = [...new Set(shown.flatMap(([path]) => /^\/home\/[^/]+(?=\/)/.exec(path) ?? []))];
  return [
    ...disk('/home'),
    ...hostHomes.flatMap((path) => ['--tmpfs', path]),
    ...shown.flatMap(([target, source]) => (target === source ? mirrorAround(source) : readOnly(source, target))),
    ...hostHomes.flatMap((path) => ['--remount-ro', path]),
    ...MYSQL_JARS.flatMap((path) => ['--symlink', '/opt/sparring/guest.jar', path]),
    ...hidden(shown).flatMap((path) => ['--tmpfs', path, '--remount-ro', path]),
    ...readdirSync(guestSettings).flatMap((name) => readOnly(join(guestSettings, name), `/etc/${name}`)),
    ...readOnly(toolchain.spark, '/opt/spark'),
    ...readOnly(toolchain.pythonPackages, '/opt/python'),
    ...readOnly(toolchain.notebookPackages, '/opt/notebooks'),
    ...readOnly(toolchain.jars, '/opt/jars'),
    ...readOnly(toolchain.guest, '/opt/sparring'),
    ...Object.entries(runtimes.links).flatMap(([link, target]) => ['--symlink', target, link]),
    ...Object.entries(extra).flatMap(([target, source]) => readOnly(source, target)),
    ...['--proc', '/proc', '--dev', '/dev'],
    ...WRITABLE.filter((path) => path !== '/home').flatMap(disk),
    ...['--remount-ro', '/dev', '--remount-ro', '/'],
  ];
}
