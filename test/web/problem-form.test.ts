import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledProblems, parseProblem } from '../../src/bank/index.js';
import { editSpec, entryAt, readSpec, valueAt } from '../../web/src/authoring/spec.js';

const YAML = `# Week 3
title: Orders # shown in lists
topics: joins
inputs: [retail_db.orders]
outputs:
  - &first
    hdfs: /a
    compression: gzip
    columns: [order_id int, order_status]
    buckets: { count: 4, by: [order_id] }
  - <<: *first
    hdfs: /b
unseen: false # too small to vary
`;

describe("the form's edits of problem.yaml", () => {
  it('keep comments and keys that it has no field for', () => {
    const edited = editSpec(YAML, [[['title'], 'Late: orders']]);
    expect(edited).toContain('# Week 3\ntitle: "Late: orders" # shown in lists');
    expect(edited).toContain('unseen: false # too small to vary');
    expect(readSpec(edited)).toEqual({ ...readSpec(YAML), title: 'Late: orders' });
  });

  it('reach into short forms', () => {
    const spec = readSpec(
      editSpec(YAML, [
        [['inputs', 0, 'format'], 'avro'],
        [['outputs', 0, 'columns', 0, 'type'], 'long'],
        [['topics', 1], 'sorting'],
        [['hints', 0], 'Look.'],
      ]),
    );
    expect(spec).toMatchObject({ topics: ['joins', 'sorting'], hints: ['Look.'] });
    expect(spec.inputs).toEqual([{ table: 'retail_db.orders', format: 'avro' }]);
    expect(spec.outputs.map(({ columns }) => columns[0].type)).toEqual(['long', 'int']);
  });

  it('can remove an output that another is merged from, and a key that it inherited', () => {
    const { outputs } = readSpec(
      editSpec(YAML, [
        [['outputs', 0], undefined],
        [['outputs', 0, 'compression'], undefined],
      ]),
    );
    const { compression: _, ...second } = readSpec(YAML).outputs[1];
    expect(outputs).toEqual([second]);
  });

  it('give back exactly what was typed', () => {
    const unit = fc.constantFrom(...'ab1 \n\t:#"\'-|>[{,&*\\é\x01', 'null', 'true', '---', 'word '.repeat(30));
    const paths = [['title'], ['hints', 0], ['outputs', 0, 'expected'], ['outputs', 0, 'columns', 1, 'name']];
    fc.assert(
      fc.property(fc.string({ unit }), fc.constantFrom(...paths), (text, path) => {
        expect(valueAt(readSpec(editSpec(YAML, [[path, text]])), path)).toBe(text);
      }),
      { seed: 175, numRuns: 300 },
    );
  });

  it('change nothing else in any bundled problem', async () => {
    const meaningOf = (problem: object) =>
      JSON.stringify(problem, (key, value) => (['digest', 'line', 'title'].includes(key) ? undefined : value));
    for (const problem of await bundledProblems()) {
      const yaml = editSpec(Buffer.from(problem.files.get('problem.yaml')).toString(), [[['title'], 'Mine']]);
      const edited = parseProblem(problem.slug, new Map(problem.files).set('problem.yaml', Buffer.from(yaml)));
      expect([edited.title, meaningOf(edited)]).toEqual(['Mine', meaningOf(problem)]);
    }
  });

  it.each([
    [2, ''],
    [4, 'Input 1'],
    [9, 'Output 1'],
    [12, 'Output 2'],
    [13, ''],
  ])('name line %i as %j', (line, entry) => {
    expect(entryAt(YAML, line)).toBe(entry);
  });

  it.each(['title: [', 'just words', 'a: *nowhere'])('are not offered for %j', (yaml) => {
    expect(readSpec(yaml)).toBeUndefined();
  });
});
