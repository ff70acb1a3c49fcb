import { type Command, InvalidArgumentError } from 'commander';
import type { ExpectedOutput, Row } from '../../grader/types.js';
import { homeFolder } from '../../settings.js';
import { Client, withServerOption } from '../client.js';
import { EXIT, printJson } from '../command.js';

interface ShowOptions {
  json?: boolean;
  expected?: boolean;
  rows: number;
}

interface ServerOptions {
  json?: boolean;
  server: string;
}

interface Version {
  slug: string;
  number: number;
  state: 'verifying' | 'proven' | 'rejected';
  published: boolean;
  findings: string[];
  warnings: string[];
}

const loadBank = () => import('../../bank/index.js');

function rowCount(text: string): number {
  if (text === 'all') return Infinity;
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, or "all".');
  return Number(text);
}

async function list({ json }: { json?: boolean }): Promise<void> {
  const problems = await (await loadBank()).bundledProblems();
  const items = problems.map(({ slug, title, difficulty, area, topics, minutes }) => {
    return { slug, title, difficulty, area, topics, minutes };
  });
  if (json) return printJson({ items, total: items.length });
  const width = Math.max(...items.map(({ slug }) => slug.length));
  for (const { slug, difficulty = '', title } of items)
    console.log(`${slug.padEnd(width)}  ${difficulty.padEnd(6)}  ${title}`);
}

function printExpected({ requirement, rows, pitfalls }: ExpectedOutput, limit: number): void {
  const printRows = (shown: Row[]): void => shown.forEach((row) => console.log(`  ${JSON.stringify(row)}`));
  console.log(
    `${requirement.place.path}: ${rows.length} rows of ${requirement.columns.map(({ name }) => name).join(', ')}`,
  );
  printRows(rows.slice(0, limit));
  for (const pitfall of pitfalls) {
    console.log(`Pitfall, ${pitfall.rows.length} rows: ${pitfall.hint}`);
    printRows(pitfall.rows.slice(0, 1));
  }
  console.log();
}

async function show(name: string, { json, expected, rows: limit }: ShowOptions): Promise<void> {
  const { DataSets, findProblem } = await loadBank();
  const problem = await findProblem(name);
  const data = new DataSets(homeFolder());
  if (!expected) {
    const statement = await data.statement(problem);
    if (json) return printJson({ slug: problem.slug, title: problem.title, statement });
    return console.log(`# ${problem.title}\n\n${statement.trimEnd()}`);
  }

  const { outputs } = await data.answerKey(problem);
  if (!json) return outputs.forEach((output) => printExpected(output, limit));
  printJson({
    slug: problem.slug,
    outputs: outputs.map(({ requirement: { place, columns }, rows }) => {
      return { place, columns, rowCount: rows.length, rows: rows.slice(0, limit) };
    }),
  });
}

async function create(slug: string, { json }: { json?: boolean }): Promise<void> {
  const files = await (await loadBank()).createProblem('.', slug);
  if (json) return printJson({ slug, files });
  console.log(`${files.join('\n')}\n\nIt works as it is. Change it, then prove it with: sparring verify ${slug}`);
}

async function push(folder: string, { json, server }: ServerOptions): Promise<void> {
  const { slug, files } = await (await loadBank()).readProblemFolder(folder);
  const client = new Client(server);
  const encoded = [...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')] as const);
  let version = await client.request<Version>('PUT', `/problems/${slug}`, {
    body: { files: Object.fromEntries(encoded) },
  });
  if (!json && version.state === 'verifying')
    console.log(`The server is verifying version ${version.number} of ${slug}…`);
  while (version.state === 'verifying')
    version = await client.get(`/problems/${slug}/versions/${version.number}?wait=60`);

  if (version.state === 'rejected') process.exitCode = EXIT.failed;
  if (json) return printJson(version);
  const outcome = version.published ? 'published' : `${version.state}, and not published`;
  console.log(`Version ${version.number} of ${slug} is ${outcome}.`);
  for (const finding of version.findings) console.log(`- ${finding}`);
  for (const warning of version.warnings) console.log(`Warning: ${warning}`);
}

async function retire(slug: string, { json, server }: ServerOptions): Promise<void> {
  await new Client(server).request('DELETE', `/problems/${encodeURIComponent(slug)}`);
  if (json) return printJson({ slug, retired: true });
  console.log(`${slug} is retired. Its reports are kept, and a new push brings it back.`);
}

export function define(command: Command): void {
  command.description('Read, write and publish problems');
  const subcommand = (usage: string): Command => command.command(usage).option('--json', 'print the result as JSON');

  subcommand('list').description('List the bundled problems').action(list);
  subcommand('show <problem>')
    .description('Print the statement of a problem, given as a slug or a folder')
    .option('--expected', 'print the expected rows instead')
    .option('--rows <count>', 'how many expected rows, or "all"', rowCount, 10)
    .action(show);
  subcommand('new <slug>').description('Make a folder with a small working problem in it').action(create);
  withServerOption(subcommand('push <folder>'))
    .description('Send a problem to a server, which publishes it once it is proven')
    .action(push);
  withServerOption(subcommand('retire <slug>')).description('Take a problem off the list of a server').action(retire);
}
