import { type Command, InvalidArgumentError } from 'commander';
import type { NewExam } from '../../modules/exams/exam.schemas.js';
import { UsageError } from '../../settings.js';
import { Client, withServerOption } from '../client.js';
import { EXIT, printJson } from '../command.js';
import { confirm } from '../confirm.js';
import { printExam, printTask, printTaskRun, printTaskReview, say } from '../exam/print-exam.js';
import { Sitting } from '../exam/sitting.js';
import { runLines } from '../print-report.js';
import { readSourceFiles, withAttachOption } from '../source-files.js';

interface Options {
  server: string;
  json?: boolean;
  attach?: string[];
}

interface StartOptions extends Options {
  minutes?: number;
  tasks?: number;
  topic?: string[];
  problem?: string[];
  seed?: string;
  code?: string;
  cluster?: boolean;
}

function wholeNumber(text: string): number {
  if (/^0*[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

const latest = ({ server }: Options): Promise<Sitting> => Sitting.latest(new Client(server));

function show<Value>({ json }: Options, value: Value, print: (value: Value) => void): void {
  (json ? printJson : print)(value);
}

function requestOf({ minutes, tasks, topic: topics, problem: problems, seed, code, cluster }: StartOptions): NewExam {
  const isDrawnDrill = tasks ?? topics ?? (problems || code ? undefined : minutes);
  const blueprint = isDrawnDrill ? { tasks, topics } : undefined;
  return {
    durationSeconds: minutes && minutes * 60,
    blueprint,
    problems,
    seed,
    code,
    mode: cluster ? 'cluster' : undefined,
  };
}

async function start(options: StartOptions): Promise<void> {
  const { exam } = await Sitting.start(new Client(options.server), requestOf(options));
  show(options, exam, printExam);
  if (options.json) return;
  say('', 'Read a task with "sparring exam show 1".');
  if (exam.mode === 'cluster') say('Work in "sparring shell". The files that are there at the end are graded.');
}

async function showTask(number: number, options: Options): Promise<void> {
  const sitting = await latest(options);
  show(options, await sitting.open(number), (task) => printTask(sitting.exam, task));
}

async function run(number: number, paths: string[], options: Options): Promise<void> {
  const files = await readSourceFiles(paths, options.attach);
  const done = await (await latest(options)).run(number, files);
  show(options, done, printTaskRun);
  if (done.run?.status !== 'ok') process.exitCode = EXIT.failed;
}

async function submit(number: number, paths: string[], options: Options & { wait: boolean }): Promise<void> {
  const files = await readSourceFiles(paths, options.attach);
  const sitting = await latest(options);
  const accepted = await sitting.submit(number, files);
  if (!options.json) say(`Your answer to task ${number} is in. The verdict comes when the exam ends.`);
  if (options.wait) show(options, await sitting.submission(accepted.id), ({ run }) => run && say(...runLines(run)));
  else if (options.json) printJson(accepted);
}

async function flag(number: number, options: Options & { clear?: boolean }): Promise<void> {
  const sitting = await latest(options);
  await sitting.flag(number, !options.clear);
  show(options, sitting.exam, printExam);
}

async function finish(options: Options & { yes?: boolean }): Promise<void> {
  const sitting = await latest(options);
  if (sitting.exam.state === 'running' && process.stdin.isTTY && !options.yes && !options.json) {
    printExam(sitting.exam);
    if (!(await confirm('\nFinish now? No answer can change after that.'))) return say('The exam goes on.');
  }
  if (process.stderr.isTTY && !sitting.exam.result) console.error('Grading…');
  await sitting.finish();
  show(options, sitting.exam, printExam);
  process.exitCode = sitting.exam.result?.passed ? EXIT.passed : EXIT.failed;
}

async function review(number: number | undefined, options: Options): Promise<void> {
  const whole = await (await latest(options)).review();
  const tasks = whole.tasks.filter((task) => number === undefined || task.number === number);
  if (tasks.length === 0) throw new UsageError(`This exam has no task ${number}.`);
  if (options.json) return printJson({ ...whole, tasks });
  for (const task of tasks) {
    printTaskReview(task);
    say('');
  }
}

export function define(command: Command): void {
  command.description('Sit an exam on a server');
  const add = (name: string, description: string): Command =>
    withServerOption(command.command(name).description(description)).option('--json', 'print the answer as JSON');
  const addForTask = (name: string, description: string): Command =>
    add(name, description).argument('<task>', "the task's number", wholeNumber);
  const addForFiles = (name: string, description: string): Command =>
    withAttachOption(addForTask(name, description)).argument('<files...>', 'the files to run, in order');

  add('start', "Start a mock exam of ten tasks in two hours, a drill or an instructor's exam")
    .option('--minutes <n>', 'its length; a draw has one task for every 12 minutes', wholeNumber)
    .option('--tasks <n>', 'how many tasks to draw', wholeNumber)
    .option('--topic <topics...>', 'draw from these topics only')
    .option('--problem <slugs...>', 'these problems, in place of a draw')
    .option('--cluster', 'sit it in "sparring shell", and be graded on the files that you leave')
    .option('--seed <seed>', 'repeat a draw')
    .option('--code <code>', 'the code that your instructor gave out')
    .action(start);
  add('status', 'Show the time left and what is answered, or the result')
    .alias('time')
    .action(async (options: Options) => show(options, (await latest(options)).exam, printExam));
  addForTask('show', "Print a task's statement").action(showTask);
  addForFiles('run', "Run files on a task's inputs without answering it").action(run);
  addForFiles('submit', 'Answer a task, and show what the code printed')
    .option('--no-wait', 'return as soon as the answer is in')
    .action(submit);
  addForTask('flag', 'Flag a task to come back to').option('--clear', 'take the flag off').action(flag);
  add('finish', 'End the exam and wait for the result').option('-y, --yes', 'do not ask first').action(finish);
  add('review', 'Show the reports, your code and reference solutions')
    .argument('[task]', 'only this task', wholeNumber)
    .action(review);
}
