import pc from 'picocolors';
import type { ExamView, Review, TaskReview, TaskSummary, TaskView } from '../../modules/exams/exam.schemas.js';
import type { RunView } from '../../modules/submissions/submission.schemas.js';
import { guessCodePage, isCodePage } from '../../text.js';
import { harmless, printReport } from '../print-report.js';
import { printScratch } from '../print-scratch.js';

export const say = (...lines: string[]): void => void process.stdout.write(`${lines.join('\n')}\n`);

function clock(totalSeconds: number): string {
  const whole = Math.max(0, Math.round(totalSeconds));
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${twoDigits((whole / 60) % 60)}:${twoDigits(whole % 60)}`;
}

/** By the server's clock alone, since this computer's may be wrong. */
const timeLeft = ({ deadline, now }: ExamView): string =>
  `${clock((Date.parse(deadline) - Date.parse(now)) / 1000)} left`;

const nameOf = ({ number, title }: { number: number; title: string }): string =>
  `${String(number).padStart(2)}. ${harmless(title)}`;

function standingOf({ mode }: ExamView, task: TaskSummary): string {
  const { submissionId, unsubmittedChanges, gradedDraft, flagged } = task;
  const submitted = unsubmittedChanges ? pc.yellow('submitted, but the draft is newer') : 'submitted';
  const inCode = submissionId ? submitted : gradedDraft ? 'draft only' : pc.dim('not answered');
  const answer = mode === 'cluster' ? pc.dim('graded on the cluster') : inCode;
  return flagged ? `${answer}, ${pc.yellow('flagged')}` : answer;
}

function outcomeOf({ result }: ExamView, { number }: TaskSummary): string {
  const task = result?.tasks.find((each) => each.number === number);
  if (!task) return pc.dim('closed by another exam');
  if (task.passed) return pc.green('passed');
  return pc.red(task.answered ? `failed: ${task.failedChecks.join(', ')}` : 'not answered');
}

function scoreLine({ score, passed, passMark }: Pick<Review, 'score' | 'passed' | 'passMark'>): string {
  return `${pc.bold(passed ? pc.green('Passed') : pc.red('Failed'))} with ${score}%; the pass mark is ${passMark}%.`;
}

export function printExam(exam: ExamView): void {
  const { title, state, tasks, result, passMark, reviewOpen } = exam;
  const width = Math.max(...tasks.map((task) => nameOf(task).length));
  const lines = tasks.map(
    (task) => `${nameOf(task).padEnd(width)}  ${result ? outcomeOf(exam, task) : standingOf(exam, task)}`,
  );
  say(`${pc.bold(harmless(title))}: ${state === 'running' ? timeLeft(exam) : state}`, '', ...lines);
  if (!result) return;
  const next = reviewOpen ? 'See why with "sparring exam review TASK".' : 'The review opens when the exam has closed.';
  say('', scoreLine({ ...result, passMark }), next);
}

export function printTask(exam: ExamView, task: TaskView): void {
  const standing = exam.state === 'running' ? `${standingOf(exam, task)}; ${timeLeft(exam)}` : exam.state;
  say(pc.bold(nameOf(task).trimStart()), standing, '', harmless(task.content.statement).trimEnd());
}

export function printTaskRun({ run, files, tables }: RunView): void {
  if (!run) return;
  process.stdout.write(harmless(run.stdout));
  process.stderr.write(harmless(run.stderr));
  printScratch({ run, files, tables });
}

const listing = (heading: string, code: string): string[] => ['', pc.bold(harmless(heading)), harmless(code).trimEnd()];

export function printTaskReview(task: TaskReview): void {
  const { files, report, solutions, explanation, closed, graded } = task;
  say(`${pc.bold(nameOf(task).trimStart())} (${clock(task.secondsSpent)} spent)`, '');
  if (closed) return say('This problem is in another exam of yours, so it is closed for now.');
  if (report) printReport(report);
  else say('There was no answer to grade.');
  if (graded === 'cluster' && files[0]?.content) say(...listing('What you typed in the exam', files[0].content));
  const code = files.filter(({ run }) => run !== false);
  for (const { name, content, encoding } of code) {
    const heading = `Your ${graded === 'submission' ? 'answer' : 'draft'}: ${name}`;
    const bytes = Buffer.from(content, encoding);
    say(...listing(heading, isCodePage(bytes) ? guessCodePage(bytes) : bytes.toString()));
  }
  const extension = code[0]?.name.replace(/.*\./, '.').toLowerCase() ?? '.py';
  const solution = solutions.find(({ name }) => name.endsWith(extension)) ?? solutions[0];
  if (solution) say(...listing(`A reference solution: ${solution.name}`, solution.content));
  if (explanation) say(...listing('The idea', explanation));
}
