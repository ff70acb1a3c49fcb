import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { bundledProblemsFolder, UsageError } from '../../settings.js';
import { closest, ProblemError } from '../errors.js';
import type { Problem } from '../types.js';
import { readFolder } from './files.js';
import { parseProblem } from './parse.js';

const MANIFEST = /^problem\.ya?ml$/i;

const isProblemFolder = async (folder: string): Promise<boolean> =>
  (await readdir(folder).catch(() => [])).some((name) => MANIFEST.test(name));

function slugOf(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-') ?? '';
}

export async function readProblemFolder(folder: string): Promise<Problem> {
  if (!(await isProblemFolder(folder))) {
    const exists = await stat(folder).then(Boolean, () => false);
    throw new UsageError(exists ? `${folder} is not a problem: it has no problem.yaml.` : `${folder} does not exist.`);
  }
  const files = await readFolder(folder);
  try {
    return parseProblem(slugOf(folder), files);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.mistakes.map((mistake) => ({ ...mistake, file: join(folder, mistake.file) })));
  }
}

export async function bundledSlugs(): Promise<string[]> {
  const entries = await readdir(bundledProblemsFolder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export async function bundledProblems(): Promise<Problem[]> {
  return Promise.all((await bundledSlugs()).map((slug) => readProblemFolder(join(bundledProblemsFolder, slug))));
}

/** A folder of that name wins only if it is a problem: a learner's solutions may well sit in one named like the slug. */
export async function findProblem(slugOrFolder: string): Promise<Problem> {
  if (MANIFEST.test(basename(slugOrFolder))) return readProblemFolder(dirname(slugOrFolder));
  if (await isProblemFolder(slugOrFolder)) return readProblemFolder(slugOrFolder);
  const slugs = await bundledSlugs();
  const slug = slugOrFolder.toLowerCase().replace(/\/$/, '');
  if (slugs.includes(slug)) return readProblemFolder(join(bundledProblemsFolder, slug));
  if (slugOrFolder.includes('/') || (await stat(slugOrFolder).catch(() => undefined))?.isDirectory()) {
    return readProblemFolder(slugOrFolder);
  }
  const likely = closest(slug, slugs) ?? (slug.length > 3 ? slugs.find((known) => known.includes(slug)) : undefined);
  const advice = likely ? `Did you mean ${likely}?` : '`sparring problem list` shows them all.';
  throw new UsageError(`There is no problem "${slugOrFolder}". ${advice}`);
}

/** Whether this is a bundled problem exactly as this release has it, and so was proven with the release. */
export async function isBundled({ slug, digest }: Problem): Promise<boolean> {
  if (!(await bundledSlugs()).includes(slug)) return false;
  return (await readProblemFolder(join(bundledProblemsFolder, slug))).digest === digest;
}
