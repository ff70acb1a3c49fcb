import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledProblems } from '../../src/bank/index.js';
import { AREAS, DIFFICULTIES } from '../../src/bank/types.js';
import { FORMATS } from '../../src/grader/types.js';
import { type Candidate, draw } from '../../src/modules/exams/draw.js';

const bank: Candidate[] = Array.from({ length: 120 }, (_, index) => ({
  slug: `problem-${index}`,
  area: index < 6 ? 'configuration' : index < 18 ? 'metastore' : index < 55 ? 'transform' : 'analysis',
  difficulty: DIFFICULTIES[index % 3],
  minutes: [6, 12, 25][index % 3],
  topics: [index % 10 ? 'joins' : 'windows'],
  formats: [index % 4 ? 'text' : FORMATS[(index / 4) % 6]],
}));
const slugs = (problems) => problems.map(({ slug }) => slug);
const minutesOf = (problems) => problems.reduce((total, { minutes }) => total + (minutes ?? 12), 0);
const seeds = Array.from({ length: 40 }, (_, index) => String(index));
const mock = (seed, options = {}, from = bank) => draw(from, { tasks: 10 }, { seed, minutes: 120, ...options });

describe('draw', () => {
  it('spans the areas, difficulties and formats within the time', () => {
    for (const seed of seeds) {
      const drawn = mock(seed);
      expect(AREAS.map((area) => drawn.filter((problem) => problem.area === area).length)).toEqual([4, 3, 2, 1]);
      expect(new Set(drawn.map(({ difficulty }) => difficulty)).size).toBeGreaterThan(1);
      expect(new Set(drawn.flatMap(({ formats }) => formats)).size).toBeGreaterThanOrEqual(3);
      expect(minutesOf(drawn)).toBeLessThanOrEqual(120);
    }
  });

  it('makes a whole exam of the bundled problems', async () => {
    const bundled = (await bundledProblems()).map((problem) => ({
      ...problem,
      formats: [...problem.inputs, ...problem.outputs].map(({ format }) => format),
    }));
    const areasOf = (problems) => new Set(problems.map(({ area }) => area));
    for (const seed of seeds) {
      const drawn = mock(seed, {}, bundled as Candidate[]);
      expect(drawn).toHaveLength(Math.min(10, bundled.length));
      expect(areasOf(drawn)).toEqual(areasOf(bundled));
      expect(minutesOf(drawn)).toBeLessThanOrEqual(120);
    }
  });

  it('repeats for a seed whatever the order of the bank, and differs between seeds', () => {
    expect(slugs(mock('7', {}, bank.toReversed()))).toEqual(slugs(mock('7')));
    expect(new Set(seeds.map((seed) => slugs(mock(seed)).sort().join())).size).toBe(seeds.length);
  });

  it('gives a learner new problems exam after exam', () => {
    const timesSeen = new Map();
    for (const seed of seeds.slice(0, 4)) for (const { slug } of mock(seed, { timesSeen })) timesSeen.set(slug, 1);
    expect(timesSeen.size).toBe(40);
  });

  it('still varies when no draw can fit the time', () => {
    expect(slugs(mock('1', { minutes: 1 })).sort()).not.toEqual(slugs(mock('2', { minutes: 1 })).sort());
  });

  it('keeps a drill to its topic, in any letter case, and to its difficulty', () => {
    const drawn = draw(bank, { tasks: 9, topics: ['Windows'], difficulties: ['easy'] }, { seed: '1', minutes: 60 });
    expect(slugs(drawn).sort()).toEqual(['problem-0', 'problem-30', 'problem-60', 'problem-90']);
  });

  it('fills the exam from any bank, without repeats, and fits a time that some other draw fitted', () => {
    const labels = fc.record({
      area: fc.constantFrom(null, ...AREAS),
      difficulty: fc.constantFrom(null, ...DIFFICULTIES),
      minutes: fc.option(fc.integer({ min: 1, max: 40 })),
      formats: fc.subarray([...FORMATS]),
    });
    const property = fc.property(fc.array(labels, { maxLength: 25, size: 'max' }), fc.nat(11), (labelled, more) => {
      const small = labelled.map((problem, index) => ({ ...problem, slug: `p${index}`, topics: [] }));
      const minutes = minutesOf(draw(small, { tasks: more + 1 }, { seed: 'a', minutes: 1000 }));
      const drawn = draw(small, { tasks: more + 1 }, { seed: 'b', minutes });
      expect(new Set(drawn).size).toBe(Math.min(more + 1, small.length));
      expect(minutesOf(drawn)).toBeLessThanOrEqual(minutes);
    });
    fc.assert(property, { seed: 175, numRuns: 200 });
  });
});
