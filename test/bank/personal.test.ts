import { describe, expect, it } from 'vitest';
import { bundledProblems, collisionOf, digestOfInputs, findProblem, personalEditions } from '../../src/bank/index.js';
import { AREAS } from '../../src/bank/types.js';
import { draw } from '../../src/modules/exams/draw.js';
import { generated, problemOf } from './support.js';

const STAFF = 'hr_db.employees';

const task = (output: string, inputs = STAFF, more = '', sql = `select employee_id, salary from ${STAFF}`) =>
  problemOf(
    `title: T\ninputs: [${inputs}]\noutputs: [{ ${output}, columns: [employee_id int, salary double] }]\n${more}`,
    {
      'expected.sql': sql,
    },
  );

describe('tasks on one cluster', () => {
  const table = (name: string, format = 'orc') => `{ table: ${STAFF}, hive: ${name}, format: ${format} }`;
  it.each([
    ['share an input that is the same', task('hdfs: /a'), task('hdfs: /ab'), undefined],
    [
      'share a database that both are given',
      task('hive: d.x', table('d.a')),
      task('hive: d.y', table('d.a')),
      undefined,
    ],
    ['cannot nest their outputs', task('hdfs: /a'), task('hdfs: /a/b'), '/a'],
    [
      'cannot have a table in two formats',
      task('hdfs: /a', table('d.a')),
      task('hdfs: /b', table('d.a', 'avro')),
      'the table d.a',
    ],
    ["cannot write to the other's input", task('hdfs: /public/hr_db'), task('hdfs: /b'), '/public/hr_db'],
    [
      "cannot write to a table's directory",
      task('hive: t'),
      task('hdfs: /apps/hive/warehouse/t'),
      'the table default.t',
    ],
    [
      'cannot be given a database that one is to make',
      task('hive: d.x'),
      task('hdfs: /b', table('d.a')),
      'the database d',
    ],
    [
      'cannot need a path that one is to delete',
      task('hdfs: /a', STAFF, 'paths: [{ hdfs: /b, exists: false }]'),
      task('hdfs: /b'),
      '/b',
    ],
  ])('%s', (_, one, other, place) => {
    expect(collisionOf(one, other)).toBe(place);
    expect(collisionOf(other, one) === undefined).toBe(place === undefined);
  });

  it('add no table to a database that one has to list', async () => {
    const [lists, adds] = await Promise.all(['hive-tables-from-spark', 'sale-prices-table'].map(findProblem));
    expect(collisionOf(lists, adds)).toBe('the database retail');
  });

  it('can be drawn as a whole mock exam, whichever bundled problem comes first', async () => {
    const bank = (await bundledProblems()).map((problem) => ({ ...problem, formats: [] }));
    const collide = (one, other) => collisionOf(one, other) !== undefined;
    for (const unseen of bank) {
      const timesSeen = new Map(bank.map(({ slug }) => [slug, Number(slug !== unseen.slug)]));
      const drawn = draw(bank, { tasks: 10 }, { seed: unseen.slug, minutes: 120, timesSeen, collide });
      expect(AREAS.map((area) => drawn.filter((problem) => problem.area === area).length)).toEqual([4, 3, 2, 1]);
      expect(drawn.filter((one, at) => drawn.slice(at + 1).some((other) => collide(one, other)))).toEqual([]);
    }
  });
});

describe('a personal edition', () => {
  const inputsFor = async (problems, sitting = 'ann', fixed = []) =>
    (await personalEditions(generated, problems, { sitting, fixed })).map(digestOfInputs);
  const installed = async (problem) => digestOfInputs((await generated.editions(problem)).installed);

  it('is the same for tasks that share an input and each time, and another for a neighbour', async () => {
    const plant = `unseen: { plants: [{ update: ${STAFF}, sql: "select 150 as employee_id, 1 as salary" }] }`;
    const tasks = [
      task('hdfs: /a', STAFF, plant),
      task('hdfs: /b', STAFF, '', `select employee_id, salary from ${STAFF} where salary > 9000`),
    ];
    const [first, second] = await personalEditions(generated, tasks, { sitting: 'ann' });
    const digest = digestOfInputs(first);
    expect([digestOfInputs(second), ...(await inputsFor(tasks))]).toEqual([digest, digest, digest]);
    expect([await installed(tasks[0]), ...(await inputsFor(tasks, 'bob'))]).not.toContain(digest);

    const { rows } = first.key.outputs[0];
    const seen = (await generated.answerKey(tasks[0])).outputs[0].rows;
    expect(rows.slice(0, 3)).toEqual(seen.slice(0, 3));
    expect(rows.map(([id]) => id)).toEqual(seen.map(([id]) => id));
    expect(seen.map(([, salary]) => salary)).toEqual(expect.arrayContaining(rows.map(([, salary]) => salary)));
  });

  it('is the installed one for all that share an input with a task that may have no other', async () => {
    const [free, fixed, without] = [
      task('hdfs: /a'),
      task('hdfs: /b'),
      task('hdfs: /c', STAFF, 'unseen: { enabled: false }'),
    ];
    const usual = await installed(free);
    expect(await inputsFor([free, without])).toEqual([usual, usual]);
    expect(await inputsFor([free, fixed], 'ann', [fixed])).toEqual([usual, usual]);
  });
});
