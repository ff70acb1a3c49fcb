import { describe, expect, it } from 'vitest';
import { DataSets, findProblem } from '../../src/bank/index.js';
import { bundledLessons } from '../../src/bank/lessons.js';
import { Judge, SOURCE_LIMITS } from '../../src/judge/index.js';
import type { WrittenPath } from '../../src/judge/types.js';
import { homeWithBuiltData } from '../support/homes.js';
import { useLabs } from '../support/labs.js';

const MARK = '=== next example ===';
const LANGUAGES = {
  python: { extension: 'py', printMark: `print("${MARK}")` },
  scala: { extension: 'scala', printMark: `println("${MARK}")` },
  shell: { extension: 'sh', printMark: `echo "${MARK}"` },
};

const EXAMPLES = bundledLessons().flatMap(({ slug, sections, samples, inputs }) =>
  sections.map(({ example }, index) => ({ ...example, name: `${slug}-${index + 1}`, samples, inputs })),
);
type Example = (typeof EXAMPLES)[number];

const samplesOf = (batch: Example[]) => [...new Set(batch.flatMap(({ samples }) => samples))];

/** As many as one run takes. Each is a file of its own, so none can lean on another's imports or variables. */
function inBatches(examples: Example[]): Example[][] {
  const batches: Example[][] = [];
  for (const example of examples) {
    const roomy = batches.find(
      (batch) =>
        batch[0].inputs === example.inputs &&
        batch.length + samplesOf([...batch, example]).length < SOURCE_LIMITS.files,
    );
    if (roomy) roomy.push(example);
    else batches.push([example]);
  }
  return batches;
}

const lineFor = ({ path, content }: WrittenPath) =>
  `${path}: ${content?.format}, ${content?.compression}, ${content?.rowCount} rows, ${content?.files} files`;

/** How each shell echoes the empty result of a statement such as `create table`. */
const ECHO = /^(DataFrame\[\]|res\d+: .*DataFrame = \[\])$/;

const linesOf = (text = '') => text.split('\n').filter((line) => line && !ECHO.test(line));

describe("the lessons' examples", () => {
  const { labs } = useLabs();

  it.each(Object.keys(LANGUAGES))(
    'print and write in %s what the lessons say',
    { timeout: 600_000 },
    async (language) => {
      const { extension, printMark } = LANGUAGES[language];
      const judge = new Judge(labs(), new DataSets(homeWithBuiltData()));
      for (const batch of inBatches(EXAMPLES.filter((example) => example[language]))) {
        const code = batch.map((each) => ({
          name: `${each.name}.${extension}`,
          content: `${each[language]}${printMark}\n`,
        }));
        const { inputs } = batch[0];
        const { run, files } = await judge.run({
          owner: 'tester',
          problem: inputs ? await findProblem(inputs) : undefined,
          files: [...code, ...samplesOf(batch).map((sample) => ({ ...sample, run: false }))],
        });
        // A notice would say, among other things, that Spark 2.4 refuses the code.
        expect.soft(run).toMatchObject({ status: 'ok', error: null, notices: [] });
        const printed = run.stdout.split(`${MARK}\n`);
        for (const [index, { name, prints, writes }] of batch.entries()) {
          expect.soft(linesOf(printed[index]), name).toEqual(linesOf(prints));
          expect.soft(files.map(lineFor), name).toEqual(expect.arrayContaining(linesOf(writes)));
        }
      }
    },
  );
});
