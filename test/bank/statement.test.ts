import { describe, expect, it } from 'vitest';
import { starterCode } from '../../src/bank/index.js';
import { grade } from '../../src/grader/index.js';
import { FORMATS } from '../../src/grader/types.js';
import { entries, stored, summary } from '../grader/checks/support.js';
import { generated, inputProblem, problemOf } from './support.js';

const statementOf = (yaml: string) => generated.statement(problemOf(`title: T\n${yaml}`));

describe('a statement', () => {
  it('shows the first lines of an input as they stand in the file', async () => {
    const statement = await generated.statement(
      inputProblem([
        '{ table: examples.departments, hdfs: /d, delimiter: "\\x01", header: true, compression: gzip, note: Mind it. }',
      ]),
    );
    expect(statement).toContain(`Do it.

## Input

### HDFS \`/d\`

A directory of 1 file: 3 rows as text, compressed with gzip. Fields are separated by Ctrl-A (\`\\u0001\`, shown as ␁), and there is a header line. Mind it.

Columns: \`id\` int, \`name\` string.

\`\`\`text
id␁name
1␁Dep A
2␁Dep B
3␁Dep C
\`\`\``);
  });

  it('says that fields are quoted even when the first rows are not', async () => {
    expect(await generated.statement(inputProblem(['products']))).toContain('Some fields are in double quotes');
  });

  it('keeps data from being read as Markdown', async () => {
    const files = { 'a.txt': '```\n# Title\n', 'b.csv': '1,a|b `<i>`\n' };
    const inputs = ['{ file: a.txt, hdfs: /a }', '{ file: b.csv, columns: [id int, name], hdfs: /b, format: avro }'];
    const statement = await generated.statement(inputProblem(inputs, files));
    expect(statement).toContain('````text\n```\n# Title\n````');
    expect(statement).toContain('| `1` | `` a\\|b `<i>` `` |');
  });

  it('states every requirement', async () => {
    const statement = await statementOf(`outputs:
  - hive: shop.totals
    tableType: external
    tableLocation: /data/totals
    delimiter: "\\t"
    compression: bzip2
    files: 2
    partitionBy: [month]
    buckets: { count: 2, by: code, sortedBy: [total, code] }
    columns: [{ name: total, type: double, decimals: 2 }, { name: code, type: string, padded: true }, month]
    orderBy: [total desc, code]
    orderWithin: file
paths:
  - { hdfs: /old, exists: false }
  - { hdfs: /kept, permissions: "640", replication: 3, contains: [done] }
configuration: { spark.executor.memory: 512m }`);
    for (const said of [
      'Hive table `shop.totals`',
      '**Table:** external',
      '**Location:** HDFS `/data/totals`',
      'text, fields separated by tabs, no header',
      '**Compression:** bzip2',
      'exactly 2 part files in each partition',
      '**Partitioned by:** `month`',
      '**Buckets:** 2, by `code`, each sorted by `total`, then `code`',
      '**Columns:** in the order listed below, apart from the partition columns',
      'by `total` descending, then `code` ascending, inside each part file',
      '| `total` | double | rounded to 2 decimals |',
      'with its leading and trailing spaces',
      '`/old` must not exist',
      'have the permissions `640`, have a replication factor of 3 and be a text file that contains `done`',
      '`spark.executor.memory` is `512m`',
    ]) {
      expect(statement).toContain(said);
    }
  });

  it('says what is left open, and lays a row out without the answer or its SQL', async () => {
    const statement = await statementOf(
      `outputs: [{ hdfs: /o, header: true, delimiter: "|", columns: [a, b int], expected: "select 'secret', 4711" }]`,
    );
    expect(statement).toContain('**Up to you:** the compression, the number of files and the order of the rows');
    expect(statement).toContain('a|b\n<a>|<b>');
    expect(statement).not.toMatch(/secret|4711/);
  });

  it.each(FORMATS)('fixes the order of the columns exactly where the grader does: %s', async (format) => {
    const problem = problemOf(
      `title: T\noutputs: [{ hdfs: /o, format: ${format}, columns: [id int, name], expected: "select 1, 'a'" }]`,
    );
    const swapped = entries(await stored('name string, id int', [['a', 1]], { format }), '/o');
    const { failed } = summary(await grade(await generated.answerKey(problem), { entries: swapped, tables: [] }));
    const statement = await generated.statement(problem);
    expect(failed).toEqual(format === 'json' ? [] : ['schema']);
    expect(statement.includes('**Columns:** in the order listed below')).toBe(format !== 'json');
    expect(statement.includes('the order of the keys')).toBe(format === 'json');
  });

  it('fixes the order of the columns of a table in JSON, but not that of a single column', async () => {
    expect(await statementOf('outputs: [{ hive: a.b, format: json, columns: [x, y] }]')).toContain('**Columns:**');
    expect(await statementOf('outputs: [{ hdfs: /o, format: avro, columns: [x] }]')).not.toContain('**Columns:**');
  });

  it('leaves the layout of an undescribed input out, and so do the preview and the starter code', async () => {
    const problem = inputProblem([
      '{ table: examples.departments, hdfs: /d, delimiter: "~", header: true, described: false }',
    ]);
    const statement = await generated.statement(problem);
    expect(statement).toContain('A directory of text. Look at it');
    expect(JSON.stringify([statement, await generated.previews(problem), starterCode(problem)])).not.toMatch(
      /~|Dep A|\bid\b|header line|true/,
    );
  });

  it('names a setting that is to be worked out, and neither it nor the report tells the value', async () => {
    const problem = problemOf(
      'title: T\nconfiguration: { spark.executor.instances: 17, spark.master: yarn }\nworkOut: spark.executor.instances',
    );
    const gradeWith = async (instances: string) => {
      const configurations = [{ 'spark.executor.instances': instances, 'spark.master': 'yarn' }];
      return (await grade(await generated.answerKey(problem), { entries: [], tables: [], configurations }))[0];
    };
    const [statement, wrong] = [await generated.statement(problem), await gradeWith('2')];
    expect(statement).toContain('`spark.executor.instances` is set to the value that you work out');
    expect(wrong).toMatchObject({ status: 'failed', hint: expect.stringContaining('--num-executors … --master yarn') });
    expect(JSON.stringify([statement, wrong])).not.toContain('17');
    expect((await gradeWith('17')).status).toBe('passed');
  });

  it('says when an output is not empty at the start', async () => {
    expect(await generated.statement(inputProblem(['{ table: departments, hdfs: /out }']))).toContain('already there');
  });
});
