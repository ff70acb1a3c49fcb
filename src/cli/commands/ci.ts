import { appendFile, mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { textSetting, UsageError } from '../../settings.js';
import { changedSince } from '../ci/changed.js';
import { findSolutions } from '../ci/find-solutions.js';
import { annotations, stepSummary } from '../ci/github.js';
import { type Grade, gradeSolution } from '../ci/grade-solution.js';
import { junitXml } from '../ci/junit.js';
import { tally } from '../ci/remarks.js';
import { tableRow } from '../ci/terminal.js';
import type { Result } from '../ci/types.js';
import { Client } from '../client.js';
import { EXIT, printJson } from '../command.js';
import { gradeOnServer, slugsOnServer } from '../remote.js';

interface Options {
  junit?: string;
  server?: string;
  since?: string;
  json?: boolean;
}

interface Venue {
  slugs: string[];
  open: (work: (grade: Grade) => Promise<void>) => Promise<void>;
}

const EXIT_CODES: Record<Result['outcome'], number> = { ...EXIT, invalid: EXIT.usage };

async function serverVenue(server: string): Promise<Venue> {
  const client = new Client(server);
  return {
    slugs: await slugsOnServer(client),
    open: (work) => work((problem, files) => gradeOnServer(client, problem, files)),
  };
}

async function localVenue(): Promise<Venue> {
  const { bundledSlugs, findProblem } = await import('../../bank/index.js');
  const { LOCAL_OWNER: owner, withLocalJudge } = await import('../local-judge.js');
  return {
    slugs: await bundledSlugs(),
    open: (work) =>
      withLocalJudge((judge) =>
        work(async (slug, files) => judge.grade({ problem: await findProblem(slug), files, owner })),
      ),
  };
}

async function writeJunit(path: string, results: Result[]): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, junitXml(results));
  } catch (error) {
    throw new UsageError(`Cannot write ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

async function gradeFolder(folder: string, { junit, server, since, json }: Options): Promise<void> {
  const show = json ? console.error : console.log;
  const venue = await (server ? serverVenue(server) : localVenue());
  const found = findSolutions(folder, venue.slugs);
  const solutions = since === undefined ? found : changedSince(since, folder, found, show);

  const results: Result[] = [];
  const gradeEach = async (grade: Grade): Promise<void> => {
    const pathWidth = Math.max(...solutions.map(({ path }) => path.length));
    for (const solution of solutions) {
      const result = await gradeSolution(solution, venue.slugs, grade);
      results.push(result);
      show(tableRow(result, pathWidth));
    }
    show(`\n${tally(results)}`);
  };
  if (solutions.length > 0) await venue.open(gradeEach);
  else show(`None of the ${found.length} solutions has changed since ${since}.`);

  if (junit) await writeJunit(junit, results);
  if (textSetting('GITHUB_ACTIONS') === 'true') {
    for (const line of annotations(results, textSetting('GITHUB_WORKSPACE') ?? '.')) show(line);
    const summary = textSetting('GITHUB_STEP_SUMMARY');
    if (summary) await appendFile(summary, stepSummary(results));
  }
  const exitCode = Math.max(EXIT.passed, ...results.map(({ outcome }) => EXIT_CODES[outcome]));
  if (json) printJson({ passed: exitCode === EXIT.passed, results });
  process.exitCode = exitCode;
}

export function define(command: Command): void {
  command
    .description('Grade every <slug>.<ext> and <slug>/ in a folder')
    .argument('<folder>', 'the folder of solutions')
    .option('--since <ref>', 'grade only what has changed since a git commit, branch or tag')
    .option('--junit <file>', 'write JUnit XML, with one case for each check')
    .option('--server <url>', 'grade on a server, with the token in SPARRING_TOKEN; needs no Java')
    .option('--json', 'print the results as JSON')
    .action(gradeFolder);
}
