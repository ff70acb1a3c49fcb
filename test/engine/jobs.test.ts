import { expect, it } from 'vitest';
import { readJobs } from '../../src/engine/lab/jobs/index.js';

const nothing = { milliseconds: null, read: null, shuffleRead: null, shuffleWritten: null, written: null, skew: null };
const stage = { id: 0, parents: [], steps: [], status: 'succeeded', tasks: 1, partitions: 1, examPartitions: 1 };
const job = (changes = {}, stageChanges = {}) => ({
  ...{ number: 1, action: 'count', named: null, purpose: null, file: null, line: null, status: 'succeeded' },
  ...{ milliseconds: 1, plan: null, output: null, stages: [{ ...stage, ...nothing, shortcut: null, ...stageChanges }] },
  ...changes,
});

it('cuts long text, and makes it fit to store', () => {
  const [read] = readJobs([job({ named: `a\0${'b'.repeat(500)}`, plan: 'p'.repeat(9000), extra: 1 })]);
  expect(read?.description).toBe(`a\uFFFD${'b'.repeat(198)}`);
  expect(read?.plan).toHaveLength(6000);
  expect(read).not.toHaveProperty('extra');
});

it.each([
  ['nothing', undefined],
  ['no list', { length: 1 }],
  ['too many jobs', Array.from({ length: 41 }, () => job())],
  ['a job with no stage', [job({ stages: [] })]],
  ['a negative count', [job({}, { tasks: -1 })]],
  ['a count that no JSON client could hold', [job({}, { examPartitions: 1e300 })]],
])('gives no jobs for %s', (_, claim) => {
  expect(readJobs(claim)).toEqual([]);
});

it('never says that the exam would run more tasks than it has partitions', () => {
  const [read] = readJobs([job({}, { shortcut: 'packed', tasks: 2 ** 52, partitions: 0, examPartitions: 200 })]);
  expect(read?.stages[0]?.shortcut).toEqual({ kind: 'packed', examTasks: 200 });
});
