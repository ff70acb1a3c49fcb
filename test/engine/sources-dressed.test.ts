import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIALECTS } from '../../src/engine/sources/dialects/index.js';
import { prepareSources } from '../../src/engine/sources/index.js';
import { Scanner } from '../../src/engine/sources/scanner.js';
import type { Language } from '../../src/engine/sources/types.js';

interface Wardrobe {
  language: Language;
  prompts: [first: string, further: string][];
  banner: string[];
  /** Output that is known by its look. */
  printed: string[][];
  /** Output that is known only by the prompt above it. */
  answers: string[][];
}

const TABLE = ['+---+------+', '| id|status|', '+---+------+', "|  1|O'Neil|", '+---+------+'];
const LOG = ["19/03/02 10:15:01 WARN Utils: Service 'SparkUI' couldn't bind (port=4040"];
const SPARK_OUTPUT = [
  [...TABLE, 'only showing top 1 row', ''],
  ['root', ' |-- id: integer (nullable = true)', ''],
  ['[Stage 3:=====>          (1 + 1) / 2]'],
  ['1,2013-07-25 00:00:00.0,11599,CLOSED'],
  LOG,
];
const SPARK_BANNER = [
  "Using Spark's default log4j profile: org/apache/spark/log4j-defaults.properties",
  'spark.yarn.driver.memoryOverhead is set but does not apply in client mode.',
  'Welcome to',
  '      ____              __',
  "    _\\ \\/ _ \\/ _ `/ __/  '_/",
  '   /__ / .__/\\_,_/_/ /_/\\_\\   version 2.4.0',
  "SparkSession available as 'spark'.",
];

const WARDROBES: Record<string, Wardrobe> = {
  '.py': {
    language: 'python',
    prompts: [
      ['>>> ', '... '],
      ['In [7]: ', '   ...: '],
    ],
    banner: ['Python 2.7.5 (default, Apr  9 2019, 14:30:50)', ...SPARK_BANNER],
    printed: [...SPARK_OUTPUT, ['DataFrame[id: int, status: string]'], ['Out[7]: 68883']],
    answers: [['68883'], ["[Row(day=datetime.date(2013, 7, 25), name=u'A (')]"], ["(u'CLOSED', 7556)", 'CLOSED']],
  },
  '.scala': {
    language: 'scala',
    prompts: [['scala> ', '     | ']],
    banner: [...SPARK_BANNER, 'Type :help for more information.'],
    printed: [...SPARK_OUTPUT, ['res0: Long = 68883', ''], ['all: org.apache.spark.sql.DataFrame = [id: int]']],
    answers: [['(CLOSED,7556)'], ['val res1: Array[String] = Array(a, b)'], ['Smart TV 55" (black']],
  },
  '.sql': {
    language: 'sql',
    prompts: [
      ['hive> ', '    > '],
      ['spark-sql (default)> ', '                   > '],
      ['0: jdbc:hive2://gw01:10000> ', '. . . . . . . . . . . . . > '],
    ],
    banner: ['Logging initialized using configuration in file:/etc/hive/conf/hive-log4j.properties', ...LOG],
    printed: [
      ['OK', 'Use Case\t3', 'Time taken: 0.5 seconds, Fetched: 1 row(s)'],
      ["Men's Footwear\t22246", 'Time taken: 2.1 seconds'],
      [...TABLE, '1 row selected (0.2 seconds)'],
    ],
    answers: [['CLOSED\t7556'], ['default']],
  },
  '.sh': {
    language: 'shell',
    prompts: [
      ['[me@gw01 ~]$ ', '> '],
      ['me@gw01:~/work$ ', '> '],
    ],
    banner: ['Last login: Sat Mar  2 10:14:07 2019 from 10.0.0.1'],
    printed: [['Found 1 items', 'drwxr-xr-x   - me hdfs   0 2019-03-02 10:15 out'], TABLE, LOG],
    answers: [['retail_db'], ["it's done"]],
  },
};

const MARGINS = ['', '', '  ', '    ', '      ', '\t', '> ', '> > ', '>     ', '\u00A0\u00A0', '\u00A0 \u00A0 '];
const PROSE = [
  ["Let's look at the orders (all of them:"],
  ['## Step 2', '', 'Select the rows that we need, and save them.'],
  ['1. Call `orders.count()` first', '- then **check** the result'],
  ['Use the same path as before:'],
];

const SOLUTIONS = readdirSync('problems', { recursive: true, encoding: 'utf8' })
  .filter((path) => /^[^/]+\/solutions\/[^/]+$/.test(path))
  .sort()
  .map((path) => ({ path, name: `a${extname(path)}`, text: readFileSync(`problems/${path}`, 'utf8').trimEnd() }));

/** A statement begins at each line that is not indented, and is no part of the one above. */
function statementsOf(text: string, language: Language): string[][] {
  const scanner = new Scanner(DIALECTS[language]);
  const statements: string[][] = [];
  for (const line of text.split('\n')) {
    if (!scanner.inStatement && /^(?!else|elif|except|finally)\S/.test(line)) statements.push([]);
    statements.at(-1)?.push(line);
    scanner.read(line);
  }
  return statements.map((lines) => lines.join('\n').trimEnd().split('\n'));
}

/** A line as pasted, with the solution's line if it is one. */
interface Dressed {
  pasted: string;
  code?: string;
}

type Pick = <T>(choices: readonly T[]) => T;

function dress(text: string, wardrobe: Wardrobe, pick: Pick): Dressed[] {
  const other = (lines: string[]): Dressed[] => lines.map((pasted) => ({ pasted }));
  const [first, further] = pick(wardrobe.prompts);
  const manners = pick([['prompts'], ['first prompt'], ['none'], ['prompts', 'first prompt', 'none']]);
  const fence = pick([undefined, undefined, '```', '~~~']);
  const opening = (): string[] => (fence ? [...pick(PROSE), '', fence + pick(['', wardrobe.language])] : []);

  const lines = other([...opening(), ...pick([[], wardrobe.banner])]);
  for (const [index, statement] of statementsOf(text, wardrobe.language).entries()) {
    if (fence && index > 0 && pick([true, false, false])) lines.push(...other([fence, '', ...opening()]));
    const manner = pick(manners);
    const prompts = { prompts: [first, further], 'first prompt': [first, ''] }[manner] ?? ['', ''];
    lines.push(...statement.map((code, at) => ({ pasted: prompts[Math.min(at, 1)] + code, code })));
    if (/^(#|--|\/\/)/.test(statement[0] ?? '')) continue;
    const outputs = manner === 'none' ? wardrobe.printed : [...wardrobe.printed, ...wardrobe.answers];
    lines.push(...other(pick([[], [''], pick(outputs), pick(outputs)])));
  }
  lines.push(...other(fence ? [fence, "That's all."] : []));
  const margin = pick(MARGINS);
  return lines.map(({ pasted, code }) => ({ pasted: pasted === '' ? margin.trimEnd() : margin + pasted, code }));
}

it('leaves every bundled solution as it is', () => {
  expect(SOLUTIONS.length).toBeGreaterThan(300);
  for (const { path, name, text } of SOLUTIONS) {
    expect(prepareSources([{ name, content: text }]), path).toMatchObject({ steps: [{ code: text }], notices: [] });
  }
});

it.each(Object.entries(WARDROBES))(
  'keeps all the statements of a dressed %s solution, and no more',
  (kind, wardrobe) => {
    const solutions = SOLUTIONS.filter(({ name }) => name.endsWith(kind));
    const choices = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())));
    const property = fc.property(fc.noBias(fc.constantFrom(...solutions)), choices, ({ name, text }, numbers) => {
      const lines = dress(text, wardrobe, (choices) => choices[numbers.next().value % choices.length]!);
      const content = lines.map(({ pasted }) => pasted).join('\n');
      const [step] = prepareSources([{ name, content }]).steps;
      // Only Python minds indents, so elsewhere a valid program keeps the one it came with. A comment may be blanked.
      const essence = (line = ''): string =>
        /^\s*(#|--|\/\/)/.test(line) ? '' : kind === '.py' ? line.trimEnd() : line.trim();
      expect(step?.language, content).toBe(wardrobe.language);
      expect(step?.code.split('\n').map(essence), content).toEqual(lines.map(({ code }) => essence(code)));
    });
    fc.assert(property, { seed: 175, numRuns: 300 });
  },
);
