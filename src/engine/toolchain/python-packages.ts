import type { CacheEntry } from './cache.js';
import { PYTHON_PACKAGES, SPARK_VERSION } from './pins.js';
import { runProgram, succeeds } from './programs.js';
import { type Python, pythonCandidates } from './python.js';
import { installSystemPackage } from './system-package.js';

/** Debian's Python comes without pip, but the pip of any other Python can install for it. */
async function findPip(python: Python): Promise<[string, ...string[]]> {
  if (await succeeds(python.executable, ['-m', 'pip', '--version'])) return [python.executable, '-m', 'pip'];
  const borrowed = ['-m', 'pip', '--python', python.executable];
  for (const other of pythonCandidates()) {
    if (await succeeds(other, [...borrowed, '--version'])) return [other, ...borrowed];
  }
  await installSystemPackage('python3-pip', 'to fetch Spark');
  return [python.executable, '-m', 'pip'];
}

/** pip is run as the user has it set up, so their index, proxy and certificates apply. */
export const pythonPackages = (python: Python): CacheEntry => ({
  name: 'python',
  key: [python.version, process.arch, ...PYTHON_PACKAGES],
  title: `Fetching Spark ${SPARK_VERSION}, pandas and pyarrow (about 550 MB)`,
  async build(folder) {
    const [program, ...pip] = await findPip(python);
    const install = ['install', '--no-input', '--no-user', '--no-deps', '--target', folder, ...PYTHON_PACKAGES];
    await runProgram(program, [...pip, ...install], { env: { ...process.env, PIP_REQUIRE_VIRTUALENV: 'false' } });
  },
});
