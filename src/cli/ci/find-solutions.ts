import { readdirSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { kindOf } from '../../engine/sources/check.js';
import { UsageError } from '../../settings.js';
import type { Solution } from './types.js';

const MOST_ENTRIES = 2000;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** A leading underscore keeps a file from being run, which is how a solution brings a module of its own. */
const isRunnable = (name: string): boolean => kindOf(name) !== undefined && !name.startsWith('_');

/** Python habits turn a slug's hyphens into underscores. */
const slugOf = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** In the order a person would number them: 2 before 10. */
function namesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  if (names.length > MOST_ENTRIES) throw new UsageError(`${folder} has more than ${MOST_ENTRIES} entries.`);
  return names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

function folderSolution(path: string, problem: string): Solution {
  const names = namesIn(path).filter((name) => !isFolder(join(path, name)));
  const pathsOf = (chosen: string[]): string[] => chosen.map((name) => join(path, name));
  return {
    path,
    problem,
    toRun: pathsOf(names.filter(isRunnable)),
    toAttach: pathsOf(names.filter((name) => !isRunnable(name))),
  };
}

/** Anything that could be run counts, whatever its name, so a misspelt slug is reported and not passed over. */
export function findSolutions(folder: string, slugs: string[]): Solution[] {
  if (!isFolder(folder)) throw new UsageError(`There is no folder ${folder}.`);
  const solutions = namesIn(folder).flatMap((name): Solution[] => {
    const path = join(folder, name);
    if (name.startsWith('_') || name === 'node_modules') return [];
    if (!isFolder(path)) {
      return isRunnable(name) ? [{ path, problem: slugOf(parse(name).name), toRun: [path], toAttach: [] }] : [];
    }
    const solution = folderSolution(path, slugOf(name));
    return solution.toRun.length > 0 || slugs.includes(solution.problem) ? [solution] : [];
  });
  if (solutions.length > 0) return solutions;
  throw new UsageError(`${folder} holds nothing to grade. Name a solution after its problem, as in ${slugs[0]}.py.`);
}
