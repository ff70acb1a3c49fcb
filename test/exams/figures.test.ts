import { expect, it } from 'vitest';
import { mostFailedChecks, nextProblems, topicFigures } from '../../src/modules/progress/figures.js';

const problem = (slug, topic, difficulty = 'medium') => ({ slug, title: slug, difficulty, topics: [topic] });
const attempt = (slug, hour, ...failedChecks) => ({
  problem: slug,
  at: new Date(hour * 3_600_000),
  passed: failedChecks.length === 0,
  failedChecks,
});

it.each([
  ['no attempt', [], 0],
  ['a pass at the first try', [attempt('a', 0)], 100],
  ['a pass helped by a failed report', [attempt('a', 0, 'order'), attempt('a', 1)], 50],
  ['sending that answer again', [attempt('a', 0, 'order'), attempt('a', 1), attempt('a', 2)], 50],
  ['a pass days after the failure', [attempt('a', 0, 'order'), attempt('a', 72)], 100],
  ['a failure after a pass', [attempt('a', 0), attempt('a', 72, 'order')], 0],
])('mastery after %s', (_, attempts, mastery) => {
  expect(topicFigures([problem('a', 'joins')], attempts)[0].mastery).toBe(mastery);
});

it('measures a large topic against five problems, or all that were attempted', () => {
  const bank = [...'abcdefghij'].map((slug) => problem(slug, 'joins'));
  expect(topicFigures(bank, [attempt('a', 0)])).toEqual([
    { topic: 'joins', problems: 10, attempted: 1, solved: 1, mastery: 20 },
  ]);
  const attempts = [
    ...[...'abcdef'].map((slug) => attempt(slug, 0)),
    attempt('g', 0, 'order'),
    attempt('h', 0, 'order'),
  ];
  expect(topicFigures(bank, attempts)[0].mastery).toBe(75);
});

it('counts failed checks over the latest hundred submissions', () => {
  const recent = Array.from({ length: 99 }, () => attempt('a', 1, 'order'));
  expect(mostFailedChecks([attempt('a', 0, 'format'), ...recent, attempt('a', 2, 'schema', 'order')])).toEqual([
    { check: 'order', count: 100 },
    { check: 'schema', count: 1 },
  ]);
});

it('suggests what failed, then the easiest problem of the weakest topic, and nothing solved', () => {
  const bank = [
    problem('solved', 'joins'),
    problem('more-joins', 'joins'),
    problem('failed', 'avro'),
    problem('hard-avro', 'avro', 'hard'),
    problem('easy-avro', 'avro', 'easy'),
  ];
  const next = nextProblems(bank, [
    attempt('solved', 0),
    attempt('failed', 1, 'format'),
    attempt('retired', 2, 'order'),
  ]);
  expect(next.map(({ problem, reason }) => [problem, reason])).toEqual([
    ['failed', 'Your last submission failed.'],
    ['easy-avro', 'Your mastery of avro is 0%.'],
    ['more-joins', 'Your mastery of joins is 50%.'],
    ['hard-avro', 'You have not tried it yet.'],
  ]);
});
