import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { packageRoot } from '../settings.js';
import { AREAS } from './types.js';

const FOLDER = join(packageRoot, 'tracks');
const FILE_NAME = /^\d+-(.+)\.md$/;
/** Fenced blocks with nothing between them make one example. */
const EXAMPLE = /((?:^```\w+\n[^]*?^```$\n*)+)/m;
const FENCE = /^```(\w+)\n([^]*?)^```$/gm;

const headSchema = z.strictObject({
  title: z.string(),
  area: z.enum(AREAS),
  summary: z.string(),
  /** The problem whose inputs the examples need. */
  inputs: z.string().optional(),
  problems: z.array(z.string()),
});

/** By the name on each fence: the code in each language, and what the tests hold it to. */
const exampleSchema = z.partialRecord(z.enum(['python', 'scala', 'shell', 'prints', 'writes']), z.string());

/** One step of a track: what to read, and the problems that practise it. */
export interface Lesson extends z.infer<typeof headSchema> {
  slug: string;
  /** Markdown, and the example that follows it. */
  sections: { text: string; example: z.infer<typeof exampleSchema> }[];
  /** The files that its examples read from the home folder. */
  samples: { name: string; content: string }[];
}

function sectionsOf(body: string): Lesson['sections'] {
  const pieces = body.split(EXAMPLE);
  return pieces.flatMap((text, index) => {
    if (index % 2 === 1 || !text.trim()) return [];
    const fences = [...(pieces[index + 1] ?? '').matchAll(FENCE)].map(([, name, content]) => [name, content]);
    return { text: text.trim(), example: exampleSchema.parse(Object.fromEntries(fences)) };
  });
}

function readLessons(): Lesson[] {
  const read = (...path: string[]): string => readFileSync(join(FOLDER, ...path), 'utf8');
  const samples = readdirSync(join(FOLDER, 'samples')).map((name) => ({ name, content: read('samples', name) }));
  return readdirSync(FOLDER)
    .filter((name) => FILE_NAME.test(name))
    .sort()
    .map((file) => {
      const [, head = '', body = ''] = /^---\n([^]*?)\n---\n([^]*)$/.exec(read(file)) ?? [];
      return {
        slug: file.replace(FILE_NAME, '$1'),
        ...headSchema.parse(parse(head)),
        sections: sectionsOf(body),
        samples: samples.filter(({ name }) => body.includes(name)),
      };
    });
}

let lessons: Lesson[] | undefined;

/** In the order that a learner takes them, which moves from one area to another. */
export const bundledLessons = (): Lesson[] => (lessons ??= readLessons());

/** Problems that no step names, such as an instructor's, come last and keep their order. */
export function inTrackOrder<Problem extends { slug: string }>(problems: Problem[]): Problem[] {
  const order = bundledLessons().flatMap((lesson) => lesson.problems);
  const places = new Map(order.map((slug, place) => [slug, place]));
  const placeOf = ({ slug }: Problem): number => places.get(slug) ?? order.length;
  return problems.toSorted((a, b) => placeOf(a) - placeOf(b));
}
