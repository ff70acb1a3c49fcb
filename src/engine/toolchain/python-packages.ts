import { join } from 'node:path';
import type { CacheEntry } from './cache.js';
import { NOTEBOOK_PACKAGES, PYTHON_PACKAGES, SPARK_VERSION } from './pins.js';
import { MissingPrerequisite, runProgram, succeeds } from './programs.js';
import { type Python, systemPythons } from './python.js';
import { installSystemPackage } from './system-package.js';

/** PySpark is published only as an archive of Python files and jars. Nothing else may be built from source. */
const wheelsOf = (pins: string[]): string[] =>
  pins.map((pin) => pin.replace(/==.*/, '')).filter((name) => name !== 'pyspark');

/** Debian's Python comes without pip, but the pip of any other Python can install for it. */
async function findPip(python: Python): Promise<[string, ...string[]] | undefined> {
  if (await succeeds(python.executable, ['-m', 'pip', '--version'])) return [python.executable, '-m', 'pip'];
  const borrowed = ['-m', 'pip', '--python', python.executable];
  for (const other of systemPythons()) {
    if (await succeeds(other, [...borrowed, '--version'])) return [other, ...borrowed];
  }
  return undefined;
}

async function ensurePip(python: Python, purpose: string): Promise<void> {
  if (!(await findPip(python))) await installSystemPackage('python3-pip', purpose);
}

/** pip is run as the user has it set up, so their index, proxy and certificates apply. */
export async function pipInstall(python: Python, pins: string[], folder: string): Promise<void> {
  const [program, ...pip] = (await findPip(python)) ?? [];
  if (!program) throw new MissingPrerequisite(`There is no pip. Run: ${python.executable} -m ensurepip`);
  const install = ['install', '--no-input', '--no-user', '--no-deps', '--only-binary', wheelsOf(pins).join(',')];
  await runProgram(program, [...pip, ...install, '--target', folder, ...pins], {
    env: { ...process.env, PIP_REQUIRE_VIRTUALENV: 'false' },
  });
}

export const pythonPackages = (python: Python): CacheEntry => ({
  name: 'python',
  key: [python.version, process.arch, ...PYTHON_PACKAGES],
  title: `Fetching Spark ${SPARK_VERSION}, pandas and pyarrow (about 550 MB)`,
  prepare: () => ensurePip(python, 'to fetch Spark'),
  build: (folder) => pipInstall(python, PYTHON_PACKAGES, folder),
});

/** Apart from Spark's folder, so that a new pin here fetches and archives nothing else again. */
export const notebookPackages = (python: Python, sparkPackages: string): CacheEntry => ({
  name: 'notebooks',
  key: [python.version, process.arch, ...NOTEBOOK_PACKAGES],
  title: 'Fetching IPython, matplotlib and seaborn (about 40 MB)',
  prepare: () => ensurePip(python, 'to fetch IPython'),
  async build(folder) {
    await pipInstall(python, NOTEBOOK_PACKAGES, folder);
    // Lists matplotlib's own fonts, as each lab would before its first chart. The host's would differ by machine.
    await runProgram(python.executable, ['-s', '-c', 'import matplotlib.font_manager'], {
      cwd: folder,
      env: {
        LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
        PYTHONPATH: `${folder}:${sparkPackages}`,
        MPLCONFIGDIR: join(folder, 'font-list'),
        MPL_IGNORE_SYSTEM_FONTS: '1',
      },
    });
  },
});
