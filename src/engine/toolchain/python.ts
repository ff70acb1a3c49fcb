import { existsSync, realpathSync } from 'node:fs';
import { textSetting } from '../../settings.js';
import { PYTHON_VERSIONS } from './pins.js';
import { findOnPath, MissingPrerequisite, runProgram, sandboxUserCanReach } from './programs.js';

export interface Python {
  executable: string;
  prefix: string;
  /** Major and minor, which is what compiled packages depend on. */
  version: string;
}

const NAMES = ['python3', ...PYTHON_VERSIONS.map((version) => `python${version}`)];
const DESCRIBE = 'import sys; print(sys._base_executable, sys.base_prefix, "%d.%d" % sys.version_info[:2], sep="\\n")';

/** The system's own comes first: it does not change with the shell's virtual environment, and anyone may read it. */
export function systemPythons(): string[] {
  return [...new Set([...['/usr/bin/python3'].filter((path) => existsSync(path)), ...NAMES.flatMap(findOnPath)])];
}

function pythonCandidates(): string[] {
  const chosen = textSetting('SPARRING_PYTHON');
  return chosen ? [chosen] : systemPythons();
}

export async function findPython(candidates = pythonCandidates()): Promise<Python> {
  const passedOver = new Set<string>();
  for (const candidate of candidates) {
    const described = await runProgram(candidate, ['-I', '-S', '-c', DESCRIBE]).catch(() => '');
    const [executable, prefix, version] = described.split('\n');
    if (!executable || !prefix || !version) passedOver.add(`${candidate} does not start.`);
    else if (!PYTHON_VERSIONS.includes(version)) passedOver.add(`${candidate} is Python ${version}.`);
    else if (!sandboxUserCanReach(prefix))
      passedOver.add(`${prefix} can be read by root only, and labs never run as root.`);
    else return { executable: realpathSync(executable), prefix: realpathSync(prefix), version };
  }
  throw new MissingPrerequisite(
    [
      `Sparring needs Python ${PYTHON_VERSIONS.at(-1)} to ${PYTHON_VERSIONS[0]}, for which its pandas and pyarrow are built.`,
      ...passedOver,
      `Install one (your distribution's python3 or python${PYTHON_VERSIONS[0]} package, or: uv python install ${PYTHON_VERSIONS[0]}) or set SPARRING_PYTHON.`,
    ].join(' '),
  );
}
