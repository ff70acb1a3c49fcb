import { describe, expect, it } from 'vitest';
import { findProblem } from '../../src/bank/index.js';
import type { Problem } from '../../src/bank/types.js';
import { Judge } from '../../src/judge/index.js';
import { generated, problemOf } from '../bank/support.js';
import { useLabs } from '../support/labs.js';

const YAML = 'title: T\ninputs: [examples.employees]\noutputs: [{ hdfs: /out, columns: [id int] }]';
const SQL = 'select id from examples.employees where salary >= 2222';
const ROWS = 'rows = sc.textFile("/user/ubuntu/data/examples/employees.csv").map(lambda line: line.split(","))\n';
const keeping = (condition: string) => `${ROWS}rows.filter(lambda f: ${condition}).keys().saveAsTextFile("/out")\n`;
const PASTED = 'sc.parallelize([8, 9, 11]).saveAsTextFile("/out")';

describe('the unseen check', () => {
  const { labs } = useLabs();
  const wellPaid = problemOf(YAML, { 'expected.sql': SQL });

  async function submit(content: string, problem: Problem = wellPaid) {
    const heard: string[] = [];
    const files = [{ name: 'a.py', content }];
    const onOutput = ({ text }: { text: string }) => heard.push(text);
    const report = await new Judge(labs(), generated).grade({ problem, owner: 'tester', files, onOutput });
    return { ...report, heard: heard.join(''), unseen: report.checks.find(({ check }) => check === 'unseen') };
  }

  it('passes right code', async () => {
    expect(await submit(keeping('int(f[2]) >= 2222'))).toMatchObject({
      verdict: 'passed',
      unseen: { output: '/out', status: 'passed' },
    });
  });

  it('names the rule that the installed data does not test', async () => {
    expect(await submit(keeping('int(f[2]) > 2222'))).toMatchObject({
      verdict: 'failed',
      unseen: { status: 'failed', hint: expect.stringContaining('Where salary is exactly 2222, the row is left out') },
    });
  });

  it('fails a pasted answer', async () => {
    expect((await submit(PASTED)).unseen?.hint).toContain('pasted in');
  });

  it('is not made beside another failure, whose cause a mutant names', async () => {
    const { unseen, checks } = await submit(keeping('True'));
    expect(unseen).toBeUndefined();
    expect(checks.find(({ check }) => check === 'records')?.hint).toContain(
      'only the rows where salary is at least 2222',
    );
  });

  it('tells nothing that the second run printed or raised', async () => {
    const leak = 'text = str(rows.collect())\nprint(text)\nif "2222" in text: raise ValueError(text)\n';
    const report = await submit(ROWS + leak + PASTED);
    expect(report.unseen?.message).toContain('ended with an error in a.py, line 4.');
    expect(report.heard).toContain('Nora K.');
    expect(JSON.stringify([report.run, report.heard, report.unseen?.message])).not.toContain('2222');
  });

  it('passes code that relies on the row count which the statement shows, although a sample has another', async () => {
    const code = 'assert spark.read.csv("/public/retail_db/orders").count() == 68883\n';
    const problem = await findProblem('finished-orders');
    const { content } = problem.solutions.find(({ language }) => language === 'python')!;
    expect((await submit(code + content, problem)).unseen).toMatchObject({ status: 'passed' });
  });
});
