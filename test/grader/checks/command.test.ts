import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { snapshotOf } from '../../../src/cli/folder-snapshot.js';
import { grade } from '../../../src/grader/index.js';
import { scratchFolder, sparring } from '../../support/cli.js';
import { OUT, summary, task } from './support.js';

function folderOf(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const RIGHT = '1,one\n2,two\n';

describe('sparring check', () => {
  const output = 'format: text, delimiter: ",", columns: [id int, name string], expected: expected.sql';
  const problem = join(
    folderOf({
      'numbers/problem.yaml': `title: Numbers\ninputs: []\noutputs:\n  - { hdfs: ${OUT}, ${output} }\n  - { local: /home/learner/copy, ${output} }\n  - { hive: shop.numbers, ${output} }\n`,
      'numbers/statement.md': 'Write two numbers.\n',
      'numbers/expected.sql': "select * from (values (1, 'one'), (2, 'two'))",
    }),
    'numbers',
  );
  const table = { '/apps/hive/warehouse/shop.db/numbers/000000_0': RIGHT };

  it('prints a report as JSON for files on both disks and in the warehouse', async () => {
    const [hdfs, local] = [
      folderOf({ [`${OUT}/part-00000`]: RIGHT, ...table }),
      folderOf({ '/home/learner/copy': RIGHT }),
    ];
    const { code, stdout } = await sparring(['check', problem, '--hdfs', hdfs, '--local', local, '--json']);
    const report = JSON.parse(stdout);
    expect([code, report.verdict, report.run.status, report.checks.length]).toEqual([0, 'passed', 'ok', 24]);
  });

  it('shows a person what differs, with control characters made harmless', async () => {
    const hdfs = folderOf({ [`${OUT}/part-00000`]: '1,one\n2,\u001b[2Jtwo\n', ...table });
    const { code, stdout } = await sparring(['check', problem, '--hdfs', hdfs]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/expected +2 +\[two\]\n +found +2 +\[\\u001b\[2Jtwo\]/);
    expect(stdout).not.toContain('\u001b');
    expect(stdout).toContain('Give them with --local DIR.');
    expect(stdout).toMatch(/Failed: records, location\n$/);
  });

  it('refuses a folder that does not exist', async () => {
    const { code, stderr } = await sparring(['check', problem, '--hdfs', join(problem, 'nowhere')]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/nowhere is not a directory/)]);
  });
});

describe('a folder that stands for a disk', () => {
  const rows = [
    [1, 'one'],
    [2, 'two'],
  ];
  const key = {
    outputs: [{ requirement: task('id int, name string'), rows, pitfalls: [] }],
    paths: [],
    configuration: {},
  };
  const outside = folderOf({ [`${OUT}/part-00000`]: RIGHT });

  it.each([`${OUT}/part-00000`, OUT, '/user'])('is not left by a link at %s', async (link) => {
    const hdfs = scratchFolder();
    mkdirSync(dirname(join(hdfs, link)), { recursive: true });
    symlinkSync(join(outside, link), join(hdfs, link));
    const snapshot = snapshotOf(key, { hdfs });
    expect(snapshot.entries.filter(({ bytes }) => bytes)).toEqual([]);
    expect(summary(await grade(key, snapshot)).failed).toEqual(['location']);
  });

  it('has its own links followed', async () => {
    const hdfs = folderOf({ '/user/learner/latest/part-00000': RIGHT });
    symlinkSync('latest', join(hdfs, OUT));
    expect(summary(await grade(key, snapshotOf(key, { hdfs }))).failed).toEqual([]);
  });

  it('shows a path with a misspelt directory on the way', async () => {
    const hdfs = folderOf({ '/user/leaner/result/part-00000': RIGHT });
    expect(summary(await grade(key, snapshotOf(key, { hdfs }))).location.hint).toContain('/user/leaner/result');
  });

  it('shows a name that is nearly right', async () => {
    const hdfs = folderOf({ '/user/learner/results/part-00000': RIGHT });
    expect(summary(await grade(key, snapshotOf(key, { hdfs }))).location.hint).toContain('/user/learner/results');
  });
});
