import type { CacheEntry } from './cache.js';
import { PYTHON_PACKAGES, SPARK_VERSION } from './pins.js';
import { MissingPrerequisite, runProgram, succeeds } from './programs.js';
import { type Python, systemPythons } from './python.js';
import { installSystemPackage } from './system-package.js';

/** PySpark is published only as an archive of Python files and jars. Nothing else may be built from source. */
const WHEELS = PYTHON_PACKAGES.map((pin) => pin.replace(/==.*/, '')).filter((name) => name !== 'pyspark');

/** Debian's Python comes without pip, but the pip of any other Python can install for it. */
async function findPip(python: Python): Promise<[string, ...string[]] | undefined> {
  if (await succeeds(python.executable, ['-m', 'pip', '--version'])) return [python.executable, '-m', 'pip'];
  const borrowed = ['-m', 'pip', '--python', python.executable];
  for (const other of systemPythons()) {
    if (await succeeds(other, [...borrowed, '--version'])) return [other, ...borrowed];
  }
  return undefined;
}

/** pip is run as the user has it set up, so their index, proxy and certificates apply. */
export const pythonPackages = (python: Python): CacheEntry => ({
  name: 'python',
  key: [python.version, process.arch, ...PYTHON_PACKAGES],
  title: `Fetching Spark ${SPARK_VERSION}, pandas and pyarrow (about 550 MB)`,
  async prepare() {
    if (!(await findPip(python))) await installSystemPackage('python3-pip', 'to fetch Spark');
  },
  async build(folder) {
    const [program, ...pip] = (await findPip(python)) ?? [];
    if (!program) throw new MissingPrerequisite(`There is no pip. Run: ${python.executable} -m ensurepip`);
    const install = ['install', '--no-input', '--no-user', '--no-deps', '--only-binary', WHEELS.join(',')];
    await runProgram(program, [...pip, ...install, '--target', folder, ...PYTHON_PACKAGES], {
      env: { ...process.env, PIP_REQUIRE_VIRTUALENV: 'false' },
    });
  },
});
