import { extname } from 'node:path';
import { UsageError } from '../../settings.js';
import { digestOf } from '../digest.js';
import { mistakeIn } from '../errors.js';
import type { Language, Problem, ProblemFiles, Solution } from '../types.js';
import { ProblemDocument } from './document.js';
import { checkFiles, missingFile, nameIn, textOf } from './files.js';
import { readInputs } from './inputs.js';
import { readOutput, readRequiredPath } from './outputs.js';
import { checkApart } from './places.js';
import { problemSchema } from './schema.js';
import { readUnseen } from './unseen.js';

const LANGUAGE_OF: Record<string, Language> = { '.py': 'python', '.scala': 'scala', '.sql': 'sql', '.sh': 'shell' };

export function checkSlug(slug: string): void {
  if (slug.length <= 80 && /^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) return;
  throw new UsageError(
    `"${slug.slice(0, 100)}" cannot be a slug. Use up to 80 lower-case letters, digits and single hyphens, as in top-customers.`,
  );
}

function requiredFile(files: ProblemFiles, ...names: [string, ...string[]]): string {
  const file = names.map((name) => nameIn(files, name)).find(Boolean);
  if (!file) throw mistakeIn({ file: names[0] }, missingFile(files, names[0]));
  return file;
}

function readSolutions(files: ProblemFiles): Solution[] {
  const paths = [...files.keys()].filter((file) => /^solutions\//i.test(file)).sort();
  return paths.map((file) => {
    const name = file.slice('solutions/'.length);
    const language = LANGUAGE_OF[extname(name).toLowerCase()];
    if (!language || name.includes('/')) {
      const endings = Object.keys(LANGUAGE_OF).join(', ');
      throw mistakeIn({ file }, `Each entry of solutions/ is one whole solution, in a file that ends in ${endings}.`);
    }
    // This text is for reading. What runs is `savedSolution`.
    return { name, language, content: textOf(files, file, () => true) };
  });
}

/** A solution as its author saved it, so that it is decoded as a learner's file would be. */
export function savedSolution({ files }: Problem, { name }: Solution): Uint8Array {
  return files.get(nameIn(files, `solutions/${name}`)!)!;
}

function readScenario(files: ProblemFiles): string {
  const file = requiredFile(files, 'statement.md');
  const scenario = textOf(files, file).trim();
  if (!scenario) throw mistakeIn({ file }, 'It is empty. Say what the learner is to compute.');
  return scenario;
}

/** Checks all that can be checked without running SQL. A `ProblemError` lists the mistakes. */
export function parseProblem(slug: string, files: ProblemFiles): Problem {
  checkSlug(slug);
  checkFiles(files);
  const document = new ProblemDocument(files, requiredFile(files, 'problem.yaml', 'problem.yml'));
  const written = document.read(problemSchema);

  const inputs = readInputs(document, written.inputs);
  const outputs = written.outputs.map((output, index) => readOutput(document, ['outputs', index], output));
  checkApart(document, 'outputs', outputs);
  const paths = written.paths.map((path, index) => readRequiredPath(document, ['paths', index], path));
  const configuration = written.configuration ?? {};
  for (const key of Object.keys(configuration).filter((key) => !/^spark\.[\w.-]{1,100}$/.test(key))) {
    document.report(['configuration', key], 'Write the name of a Spark setting, such as spark.executor.memory.');
  }
  for (const [index, key] of written.workOut.entries()) {
    if (!Object.hasOwn(configuration, key))
      document.report(['workOut', index], `Give ${key} its value under configuration.`);
  }
  for (const [index, { table }] of written.method.splitReads.entries()) {
    if (!inputs.some(({ place }) => place.kind === 'jdbc' && place.path === table)) {
      document.report(['method', 'splitReads', index, 'table'], `No input has jdbc: ${table}.`);
    }
  }
  if (outputs.length + paths.length + Object.keys(configuration).length === 0) {
    document.report(['outputs'], 'Nothing is required, so anything would pass. Add an output.');
  }
  const unseen = readUnseen(document, written.unseen, { inputs, outputs });
  document.throwIfMistaken();

  return {
    ...written,
    slug,
    digest: digestOf(...[...files.keys()].sort().flatMap((name) => [name, files.get(name)!])),
    files,
    topics: [...new Set(written.topics.map((topic) => topic.toLowerCase()))],
    scenario: readScenario(files),
    inputs,
    outputs,
    paths,
    configuration,
    unseen,
    solutions: readSolutions(files),
  };
}
