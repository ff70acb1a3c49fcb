import { expect, it } from 'vitest';
import { Judge } from '../../src/judge/index.js';
import { generated, problemOf } from '../bank/support.js';
import { useLabs } from '../support/labs.js';

const { labs } = useLabs({ maxLabs: 2 });

const ABOVE_MEAN = `
salaries = sc.textFile("/user/ubuntu/data/examples/employees.csv").map(lambda line: int(line.split(",")[2]))
salaries.filter(lambda salary: salary > 1800).saveAsTextFile("/out")`;

it("fails nobody where an instructor's own solution leans on a figure of the installed data, and warns of it", async () => {
  const problem = problemOf(
    'title: T\ninputs: [examples.employees]\noutputs: [{ hdfs: /out, columns: [salary int] }]\n' +
      'unseen: { plants: [{ update: examples.employees, sql: "select 11 as id, 90000 as salary" }] }',
    {
      'statement.md': 'List the salaries above the mean, which is 1800.',
      'expected.sql':
        'select salary from examples.employees where salary > (select avg(salary) from examples.employees)',
      'solutions/a.py': ABOVE_MEAN,
    },
  );
  const judge = new Judge(labs(), generated);
  const report = await judge.grade({ problem, owner: 'learner', files: [{ name: 'a.py', content: ABOVE_MEAN }] });
  expect(report.verdict).toBe('passed');
  expect(report.checks.map(({ check }) => check)).not.toContain('unseen');
  expect(labs().owners().sort()).toEqual(['learner', `verify:${problem.digest}`]);

  const { proven, warnings } = await judge.verify(problem);
  expect(proven).toBe(true);
  expect(warnings).toContainEqual(
    expect.stringMatching(/^The unseen edition can fail nobody, since on it solutions\/a\.py fails records/),
  );
});
