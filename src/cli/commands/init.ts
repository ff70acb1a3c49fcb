import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Command, Option } from 'commander';
import { type Language, LANGUAGES } from '../../bank/types.js';
import { homeFolder, packageRoot, UsageError } from '../../settings.js';

const FIRST_PROBLEM = 'daily-revenue-per-product';

const EXTENSIONS: Record<Language, string> = { python: 'py', scala: 'scala', sql: 'sql', shell: 'sh' };

const TEMPLATES = { 'README.md': 'solutions-readme.md', '.github/workflows/sparring.yml': 'github-workflow.yml' };

/** Never overwrites, so the command can be run again to add problems. */
async function create(path: string, content: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag: 'wx' });
    console.log(`created  ${path}`);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open') throw new UsageError(`Cannot write ${path} (${code}).`);
    console.log(`kept     ${path}`);
  }
}

async function init(folder: string, slugs: string[], { language }: { language: Language }): Promise<void> {
  const { DataSets, findProblem, starterCode } = await import('../../bank/index.js');
  const problems = await Promise.all((slugs.length > 0 ? slugs : [FIRST_PROBLEM]).map((slug) => findProblem(slug)));
  const data = new DataSets(homeFolder());
  for (const [path, template] of Object.entries(TEMPLATES)) {
    await create(join(folder, path), await readFile(join(packageRoot, 'templates', template), 'utf8'));
  }
  for (const problem of problems) {
    const stem = join(folder, 'solutions', problem.slug);
    await create(`${stem}.md`, `# ${problem.title}\n\n${await data.statement(problem)}`);
    await create(`${stem}.${EXTENSIONS[language]}`, starterCode(problem)[language]);
  }
  console.log(`\nWrite your solution, then run: sparring ci ${join(folder, 'solutions')}`);
}

export function define(command: Command): void {
  command
    .description('Lay out a repository of solutions, with starter files and a workflow')
    .argument('[folder]', 'where', '.')
    .argument('[problems...]', `the problems to start; ${FIRST_PROBLEM} when left out`)
    .addOption(
      new Option('--language <name>', 'the language of the starter files').choices(LANGUAGES).default('python'),
    )
    .action(init);
}
