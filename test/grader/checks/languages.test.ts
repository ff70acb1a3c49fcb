import { describe, expect, it } from 'vitest';
import { codeOf } from '../../../src/engine/sources/index.js';
import type { Language } from '../../../src/grader/types.js';
import { judge, task } from './support.js';

const notebook = (language: string, source: string) =>
  JSON.stringify({ nbformat: 4, metadata: { kernelspec: { language } }, cells: [{ cell_type: 'code', source }] });

describe('the languages of a submission', () => {
  it.each([
    ['a.py', 'print(1)', ['python']],
    ['a.hql', 'select 1;', ['sql']],
    ['a.ipynb', notebook('python', 'print(1)'), ['python']],
    ['a.ipynb', notebook('scala', 'println(1)'), ['scala']],
    ['a.sh', '$ spark-shell\nscala> println(1)', ['scala']],
    ['a.sh', "pyspark <<'END'\nhive = 1\nEND", ['shell', 'python']],
    ['a.sh', 'spark-submit --master yarn job.py', ['shell', 'python']],
    ['a.sh', 'hive -e "select 1"', ['shell', 'sql']],
    ['a.sh', '# no pyspark\nhdfs dfs -ls /apps/hive', ['shell']],
    ['a.csv', 'pyspark', []],
  ])('%s: %j', (name, content, languages) => {
    expect(codeOf([{ name, content }]).languages).toEqual(languages);
  });
});

describe('a hint speaks the language of the learner', () => {
  const ROWS = [[1, 'a']];
  const code = (languages: Language[]) => ({ code: { languages, text: '' } });

  it.each<[Language[], string]>([
    [['python'], '"|".join(map(str, row)).'],
    [['shell', 'scala'], '_.productIterator.mkString("|").'],
    [['python', 'scala'], '"|".join(map(str, row)) in Python, _.productIterator.mkString("|") in Scala.'],
    [[], '"|".join(map(str, row)) in Python, _.productIterator.mkString("|") in Scala.'],
  ])('%j', async (languages, ending) => {
    const { format } = await judge(task('id int, name string', { delimiter: '|' }), ROWS, ['(1,a)'], code(languages));
    expect(format.hint?.split('saving: ')[1]).toBe(ending);
  });

  it('gives SQL an option as SQL spells it', async () => {
    const { format } = await judge(task('id int, name string', { delimiter: '\t' }), ROWS, ['1,a'], code(['sql']));
    expect(format.hint).toContain("OPTIONS (sep '\\t')");
  });

  it.each<[Language, string]>([
    ['python', 'Too many. In Python, `or` is true. Use `countDistinct` and `fillna`.'],
    ['scala', 'Too many. Use `countDistinct` and `na.fill`.'],
    ['sql', 'Too many. Use `count(DISTINCT …)` and `coalesce`.'],
  ])("translates a pitfall's hint for %s", async (language, hint) => {
    const pitfalls = [
      { hint: 'Too many. In Python, `or` is true. Use `countDistinct` and `fillna`.', rows: [[2, 'b']] },
    ];
    const { records } = await judge(task('id int, name string'), ROWS, ['2,b'], { pitfalls, ...code([language]) });
    expect(records.hint).toBe(hint);
  });
});
