// Proves the personal editions of the bank, on the data of SPARRING_HOME.
//
//   prove-personal.js [SLUG...]            each is fair, can be made again, and has another answer for a neighbour
//   prove-personal.js --spark [SLUG...]    and its reference solutions pass on it, the number of files included
//   prove-personal.js --exams COUNT        times the editions of so many mock exams, and counts their personal tasks
import { parseArgs } from 'node:util';
import * as bank from '../dist/src/bank/index.js';
import { sameRows } from '../dist/src/grader/index.js';
import { startLabs } from '../dist/src/judge/index.js';
import { faultsOfSolutions } from '../dist/src/judge/verification.js';
import { draw } from '../dist/src/modules/exams/draw.js';
import { homeFolder } from '../dist/src/settings.js';

const options = { spark: { type: 'boolean' }, exams: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const data = new bank.DataSets(homeFolder());
const problems = await (positionals.length ? Promise.all(positionals.map(bank.findProblem)) : bank.bundledProblems());

const hasSameAnswer = (one, other) =>
  one.key.outputs.every(({ requirement, rows }, at) => sameRows(requirement, rows, other.key.outputs[at].rows));

async function prove(problem, labs) {
  const editionFor = async (sitting) => (await bank.personalEditions(data, [problem], { sitting }))[0];
  const mine = await editionFor('mine');
  if (!mine.recipe) return { outcome: 'installed', faults: [] };
  const [again, neighbours] = await Promise.all([bank.makePersonal(data, problem, mine.recipe), editionFor('next')]);
  const isRepeated = again && bank.digestOfInputs(again) === bank.digestOfInputs(mine) && hasSameAnswer(again, mine);
  // With no recipe it is held to every check, as a cluster is.
  const faults = labs ? await faultsOfSolutions(labs, problem, { ...mine, recipe: undefined }, 'prove') : [];
  if (!isRepeated) faults.push('It came out differently the second time.');
  return { outcome: hasSameAnswer(mine, neighbours) ? "the same as a neighbour's" : 'personal', faults };
}

async function proveEach() {
  const labs = values.spark ? await startLabs({ spares: 0 }) : undefined;
  const outcomes = [];
  for (const problem of problems) {
    const { outcome, faults } = await prove(problem, labs);
    console.log([`${problem.slug}: ${outcome}`, ...faults].join('\n  FAULT '));
    outcomes.push(outcome);
    if (faults.length > 0) process.exitCode = 1;
  }
  await labs?.close();
  for (const kind of new Set(outcomes)) console.log(`${outcomes.filter((each) => each === kind).length} ${kind}`);
}

async function timeExam(seed) {
  const candidates = problems.map((problem) => ({ ...problem, formats: problem.outputs.map(({ format }) => format) }));
  const tasks = draw(candidates, { tasks: 10 }, { seed, minutes: 120, collide: bank.collisionOf });
  // A server has these once anyone has read the statements.
  await Promise.all(tasks.map((task) => data.previews(task)));
  const started = performance.now();
  const editions = await bank.personalEditions(data, tasks, { sitting: seed });
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const alike = tasks.filter((_, at) => !editions[at].differs).map(({ slug }) => slug);
  console.log(`Exam ${seed}: ${seconds} s, ${tasks.length - alike.length} of ${tasks.length} personal`, ...alike);
}

if (values.exams) for (let seed = 1; seed <= Number(values.exams); seed++) await timeExam(String(seed));
else await proveEach();
