import { existsSync, realpathSync } from 'node:fs';
import { textSetting } from '../../settings.js';
import { OLDEST_PYTHON_MINOR } from './pins.js';
import { findOnPath, MissingPrerequisite, runProgram, sandboxUserCanReach } from './programs.js';

export interface Python {
  executable: string;
  prefix: string;
  /** Major and minor, which is what compiled packages depend on. */
  version: string;
}

const NAMES = ['python3', 'python3.14', 'python3.13', 'python3.12', 'python3.11'];
const DESCRIBE = 'import sys; print(sys._base_executable, sys.base_prefix, sys.version_info[1], sep="\\n")';

/** The system's own comes first: it does not change with the shell's virtual environment, and anyone may read it. */
export function pythonCandidates(): string[] {
  const chosen = textSetting('SPARRING_PYTHON');
  if (chosen) return [chosen];
  return [...new Set([...['/usr/bin/python3'].filter((path) => existsSync(path)), ...NAMES.flatMap(findOnPath)])];
}

export async function findPython(): Promise<Python> {
  const passedOver = new Set<string>();
  for (const candidate of pythonCandidates()) {
    const described = await runProgram(candidate, ['-I', '-S', '-c', DESCRIBE]).catch(() => '');
    const [executable, prefix, minor] = described.split('\n');
    if (!executable || !prefix) passedOver.add(`${candidate} does not start.`);
    else if (Number(minor) < OLDEST_PYTHON_MINOR) passedOver.add(`${candidate} is Python 3.${minor}.`);
    else if (!sandboxUserCanReach(prefix))
      passedOver.add(`${prefix} can be read by root only, and labs never run as root.`);
    else return { executable: realpathSync(executable), prefix: realpathSync(prefix), version: `3.${minor}` };
  }
  throw new MissingPrerequisite(
    [
      `PySpark needs Python 3.${OLDEST_PYTHON_MINOR} or newer.`,
      ...passedOver,
      'Install it (on Debian or Ubuntu: sudo apt install python3 python3-pip) or set SPARRING_PYTHON.',
    ].join(' '),
  );
}
