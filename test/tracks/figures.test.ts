import { describe, expect, it } from 'vitest';
import { readinessIn } from '../../src/modules/progress/readiness.js';
import { reviewDates } from '../../src/modules/progress/reviews.js';
import { nextOnTrack, stepsOf, toPractise } from '../../src/modules/progress/steps.js';

const day = (days: number) => new Date(days * 86_400_000);
const bank = [...'abcdefghijkl'].map((slug) => ({ slug, title: slug, difficulty: null, topics: [], minutes: 10 }));

/** One problem for each letter. */
const graded =
  (passed: boolean) =>
  (slugs: string, on = 1, inExam = false) =>
    [...slugs].map((problem) => ({ problem, at: day(on), passed, failedChecks: [], inExam }));
const [pass, fail] = [graded(true), graded(false)];

/** The tasks of one exam: a capital letter is one that was failed. */
const sat = (slugs: string, { on = 90, minutes = 10, isDrill = false } = {}) =>
  [...slugs].map((slug) => ({
    problem: slug.toLowerCase(),
    examId: `on day ${on}`,
    isDrill,
    at: day(on),
    passed: slug === slug.toLowerCase(),
    seconds: minutes * 60,
  }));

const helped = (slugs: string, on: number) => new Map([...slugs].map((slug) => [slug, day(on)]));
const workOf = (parts: object) => ({ submissions: [], tasks: [], helpedAt: new Map(), closed: new Set(), ...parts });

describe('readiness', () => {
  const submissions = pass('abcdefgh');
  const MOCK_NEXT = 'Getting there: your practice is good, so test it in a mock exam.';
  const READY = 'You look ready: you pass without help, in exams too, and in time.';

  it.each([
    ['work in another area', { submissions: pass('z') }, 0, 'You have not tried this area yet.'],
    [
      'one problem passed again and again',
      { submissions: pass('aaaaaaaa') },
      6,
      'Not ready yet: you have passed 1 problem without help, so aim for 6.',
    ],
    ['practice alone', { submissions }, 50, MOCK_NEXT],
    [
      'help before each pass',
      { submissions, helpedAt: helped('abcdefgh', 0) },
      25,
      'Not ready yet: you passed 0 of your last 8 problems without help.',
    ],
    [
      'help after the first pass',
      { submissions: [...submissions, ...pass('abcdefgh', 3)], helpedAt: helped('abcdefgh', 2) },
      50,
      MOCK_NEXT,
    ],
    ['failures before the last eight', { submissions: [...fail('ijkl', 0), ...submissions] }, 50, MOCK_NEXT],
    [
      'failures since',
      { submissions: [...submissions, ...fail('ijkl', 2)] },
      25,
      'Not ready yet: you passed 4 of your last 8 problems without help.',
    ],
    ['a drill, which shows only pace', { submissions, tasks: sat('abc', { isDrill: true }) }, 65, MOCK_NEXT],
    ['an exam over 60 days ago', { submissions, tasks: sat('abc', { on: 39 }) }, 65, MOCK_NEXT],
    [
      'a poor exam',
      { submissions, tasks: sat('abCD') },
      83,
      'Getting there: in recent exams you passed 2 of 4 tasks from this area.',
    ],
    [
      'a slow exam',
      { submissions, tasks: sat('abc', { minutes: 20 }) },
      94,
      'Getting there: your answers are right, but take 20 minutes each where you have 12.',
    ],
    ['a good exam', { submissions, tasks: sat('abcD') }, 91, READY],
    [
      'three good exams since a bad one',
      { submissions, tasks: [...sat('ABCD', { on: 80 }), ...[81, 82, 83].flatMap((on) => sat('a', { on }))] },
      100,
      READY,
    ],
  ])('after %s', (_, work, score, sentence) => {
    expect(readinessIn(bank, workOf(work), day(100))).toMatchObject({ score, sentence });
  });

  it('asks no more of a small area than it has', () => {
    const work = workOf({ submissions: pass('ab'), tasks: sat('a') });
    expect(readinessIn(bank.slice(0, 2), work, day(100))).toMatchObject({ level: 'ready', score: 100 });
  });
});

it.each([
  ['never, with no failure', [pass('a', 0)], []],
  ['a day after a failure', [fail('a', 0)], [1]],
  ['then too, if it was mended at once', [fail('a', 0), pass('a', 0.1)], [1]],
  ['four days after the first review', [fail('a', 0), pass('a', 2)], [6]],
  ['fourteen after the second', [fail('a', 0), pass('a', 1), pass('a', 5)], [19]],
  ['no more after the third', [fail('a', 0), pass('a', 1), pass('a', 5), pass('a', 19)], []],
  ['a day after a failed review', [fail('a', 0), pass('a', 1), fail('a', 5)], [6]],
])('brings a problem back %s', (_, submissions, days) => {
  expect(reviewDates(submissions.flat()).map(({ dueAt }) => dueAt)).toEqual(days.map(day));
});

describe('the steps', () => {
  const lessons = Object.entries({ first: 'abcd', second: 'ef?', third: 'ghi' }).map(([slug, problems]) => ({
    slug,
    title: slug,
    area: 'transform' as const,
    summary: '',
    problems: [...problems],
  }));

  it.each([
    ['a newcomer', {}, 'first, lesson, a'],
    ['one pass', { submissions: pass('a') }, 'first, b'],
    ['a failure', { submissions: [...pass('a'), ...fail('c')] }, 'first, c'],
    ['three passes', { submissions: pass('abd') }, 'second, lesson, e'],
    ['a step with a retired problem', { submissions: pass('abcef') }, 'third, lesson, g'],
    ['a jump ahead', { submissions: pass('ag') }, 'third, h'],
    ['an exam, which is no jump', { submissions: fail('ag', 1, true) }, 'first, lesson, a'],
    ['a closed step', { closed: new Set('abcde') }, 'second, lesson, f'],
    ['every step', { submissions: pass('abcefghi') }, null],
  ])('lead on after %s', (_, parts, expected) => {
    const work = workOf(parts);
    const next = nextOnTrack(stepsOf(lessons, bank, work), work);
    expect(next && `${next.step.slug}, ${next.isBegun ? '' : 'lesson, '}${next.problem.slug}`).toBe(expected);
  });

  it.each([
    ['one of each step', {}, 'aeg'],
    ['the last two failures first', { submissions: fail('abc') }, 'cbd'],
    ['unfinished steps before a finished one', { submissions: pass('abc') }, 'egf'],
    ['nothing closed', { submissions: fail('a'), closed: new Set('abe') }, 'cfg'],
    ['at last what needed help', { submissions: pass('abcdefgh'), helpedAt: helped('b', 0) }, 'ib'],
  ])('offer for practice %s', (_, parts, expected) => {
    const work = workOf(parts);
    expect(toPractise(stepsOf(lessons, bank, work), work).map(({ problem }) => problem)).toEqual([...expected]);
  });
});
