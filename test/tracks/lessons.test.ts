import { expect, it } from 'vitest';
import { bundledProblems } from '../../src/bank/index.js';
import { bundledLessons, inTrackOrder } from '../../src/bank/lessons.js';

const lessons = bundledLessons();
const problems = await bundledProblems();

it('puts every bundled problem in one step, in the track of its area', () => {
  const placed = lessons.flatMap(({ area, problems }) => problems.map((slug) => `${slug} in ${area}`));
  expect(placed.sort()).toEqual(problems.map(({ slug, area }) => `${slug} in ${area}`).sort());
});

it('gives every lesson examples, each in both languages or in shell, and with a result to be held to', () => {
  for (const { slug, sections } of lessons) {
    const examples = sections.map(({ example }) => Object.keys(example).join()).filter(Boolean);
    expect(examples, slug).not.toEqual([]);
    for (const parts of examples) expect(parts, slug).toMatch(/^(python,scala|shell)(,prints|,writes)+$/);
    for (const { text } of sections) expect(text, slug).not.toContain('```');
  }
});

it('names the output of no problem in a lesson', () => {
  const words = new Set(JSON.stringify(lessons.map(({ sections }) => sections)).match(/[\w./]+/g));
  const outputs = problems.flatMap(({ outputs }) => outputs.map(({ place }) => place.path));
  expect(outputs.filter((path) => words.has(path))).toEqual([]);
});

it("orders an instructor's problems after the tracks", () => {
  const slugs = ['mine-b', 'daily-revenue-per-product', 'mine-a', 'finished-orders'];
  expect(inTrackOrder(slugs.map((slug) => ({ slug }))).map(({ slug }) => slug)).toEqual([
    'finished-orders',
    'daily-revenue-per-product',
    'mine-b',
    'mine-a',
  ]);
});
