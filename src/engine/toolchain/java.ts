import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { textSetting } from '../../settings.js';
import { OLDEST_JAVA } from './pins.js';
import { findOnPath, MissingPrerequisite, runProgram, sandboxUserCanReach } from './programs.js';

export interface Java {
  executable: string;
  home: string;
  version: string;
  major: number;
}

/** A version manager's shim is a script, so only the JVM behind it can say where it lives. */
async function homeOf(executable: string): Promise<string | undefined> {
  const guess = dirname(dirname(realpathSync(executable)));
  if (existsSync(join(guess, 'release'))) return guess;
  const properties = await runProgram(executable, ['-XshowSettings:properties', '-version']).catch(() => '');
  return /java\.home = (.+)/.exec(properties)?.[1];
}

function versionIn(home: string): string | undefined {
  const release = join(home, 'release');
  return existsSync(release) ? /^JAVA_VERSION="(.+)"/m.exec(readFileSync(release, 'utf8'))?.[1] : undefined;
}

export async function findJava(): Promise<Java> {
  const chosenHome = textSetting('JAVA_HOME');
  const candidates = [...(chosenHome ? [join(chosenHome, 'bin/java')] : []), ...findOnPath('java')];
  const passedOver = new Set<string>();
  for (const candidate of candidates.filter((path) => existsSync(path))) {
    const home = await homeOf(candidate);
    const version = home && versionIn(home);
    const major = Number.parseInt(version ?? '');
    if (!home || !version || major < OLDEST_JAVA) passedOver.add(`${candidate} is too old.`);
    else if (!sandboxUserCanReach(home))
      passedOver.add(`${home} can be read by root only, and labs never run as root.`);
    else return { executable: join(home, 'bin/java'), home, version, major };
  }
  throw new MissingPrerequisite(
    [
      `Spark needs Java ${OLDEST_JAVA} or newer.`,
      ...passedOver,
      'Install it (on Debian or Ubuntu: sudo apt install default-jre-headless) or set JAVA_HOME.',
    ].join(' '),
  );
}
