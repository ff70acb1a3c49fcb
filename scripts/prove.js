// Proves the bank on the generated data, and notes each proof in .ci/proofs.json.
//
//   prove.js [SLUG...]    proves those problems, or all
//   prove.js --changed    proves a sample and all that differ from their note, and audits the rest without Spark
//
// Notes tell what has changed where git could not: in a shallow clone, or on a branch that is merged already.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { digestOf } from '../dist/src/bank/digest.js';
import { bundledProblems, DataSets } from '../dist/src/bank/index.js';
import { SPARK_VERSION } from '../dist/src/engine/toolchain/pins.js';
import { sameRows } from '../dist/src/grader/index.js';
import { inRoot } from './steps.js';

const NOTES = inRoot('.ci/proofs.json');

const { values, positionals } = parseArgs({ options: { changed: { type: 'boolean' } }, allowPositionals: true });
const home = mkdtempSync(join(tmpdir(), 'sparring-prove-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
// One edition every time, unless another is asked for, so that a proof can be repeated.
process.env.SPARRING_UNSEEN_SECRET ||= 'the same in every proof';
const data = new DataSets(home);
const problems = await bundledProblems();
const notes = JSON.parse(readFileSync(NOTES, 'utf8'));

/** Changes with the problem's files, with the data that it reads, and with Spark. */
async function noteFor(problem) {
  const inputs = await data.inputs(problem);
  return digestOf(SPARK_VERSION, problem.digest, ...inputs.map(({ digest = '' }) => digest)).slice(0, 16);
}

/** Inputs that cannot be built count as changed, and the proof then says what is wrong with them. */
const hasChanged = async (problem) => notes[problem.slug] !== (await noteFor(problem).catch(() => null));

/** The first problem, by name, of each area, each language, and each format and kind of place, read or written. */
function sample() {
  const seen = new Set();
  return problems.filter(({ area, solutions, inputs, outputs }) => {
    const before = seen.size;
    seen.add(area);
    for (const { language } of solutions) seen.add(language);
    for (const { place, format } of inputs) seen.add(`reads ${format}`).add(`reads ${place.kind}`);
    for (const { place, format } of outputs) seen.add(`writes ${format}`).add(`writes ${place.kind}`);
    return seen.size > before;
  });
}

/** Gives, by slug, whether each was proven. */
function verify(slugs) {
  const { status, stdout } = spawnSync(
    process.execPath,
    [inRoot('bin/sparring.js'), 'verify', '--json', '--labs', '2', ...slugs],
    { env: { ...process.env, SPARRING_HOME: home }, stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: Infinity },
  );
  if (status !== 0 && status !== 1) process.exit(status ?? 1);
  const results = JSON.parse(stdout).problems;
  const failed = results.filter(({ proven }) => !proven).map(({ problem }) => problem);
  console.log(`Proven on Spark: ${results.length - failed.length} of ${results.length}`);
  if (failed.length > 0) fail(`Not proven: ${failed.join(' ')}`);
  return new Map(results.map(({ problem, proven }) => [problem, proven]));
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function proveAndNote(slugs) {
  const proven = verify(slugs);
  const kept = {};
  for (const problem of problems) {
    if (!proven.has(problem.slug)) kept[problem.slug] = notes[problem.slug];
    else if (proven.get(problem.slug)) kept[problem.slug] = await noteFor(problem);
  }
  writeFileSync(NOTES, `${JSON.stringify(kept, null, 2)}\n`);
}

async function proveChanged() {
  const sampled = sample();
  const chosen = [];
  const waiting = problems.values();
  async function takeTurns() {
    for (const problem of waiting) {
      if (sampled.includes(problem) || (await hasChanged(problem))) chosen.push(problem.slug);
      else for (const finding of (await data.audit(problem, sameRows)).findings) fail(`${problem.slug}: ${finding}`);
    }
  }
  await Promise.all([takeTurns(), takeTurns()]);
  console.log(`Audited without Spark: ${problems.length - chosen.length}`);
  console.log(`To prove: a sample of ${sampled.length}, and ${chosen.length - sampled.length} more that have changed`);
  verify(chosen.sort());
}

await (values.changed ? proveChanged() : proveAndNote(positionals));
