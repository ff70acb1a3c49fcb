import { comparisons, limits, ranges } from './bounds.js';
import { droppedChoices, droppedFilters, droppedYears } from './filters.js';
import { aggregates, groupingKeys, repeats, roundings } from './grouping.js';
import { joinKinds } from './joins.js';
import { directions, frames, rankings } from './ranking.js';
import { type Change, type Mutation, nodesOf } from './syntax.js';

/** Where two mutants give the same rows, a learner is told of the earlier. */
const MUTATIONS: Mutation[] = [
  comparisons,
  ranges,
  limits,
  rankings,
  directions,
  frames,
  droppedYears,
  droppedChoices,
  droppedFilters,
  joinKinds,
  repeats,
  groupingKeys,
  aggregates,
  roundings,
];

const MOST_MUTANTS = 80;

function changesIn(tree: unknown): Change[] {
  const nodes = [...nodesOf(tree)].filter(({ type }) => typeof type === 'string');
  return MUTATIONS.flatMap((mutation) => nodes.flatMap(mutation));
}

/** Copies of a parsed query, each with one small mistake in it. */
export function mutate(tree: unknown): (Omit<Change, 'make'> & { tree: unknown })[] {
  const firstOfName = (change: Change, at: number, all: Change[]): boolean =>
    all.findIndex(({ name }) => name === change.name) === at;
  return changesIn(tree)
    .filter(firstOfName)
    .slice(0, MOST_MUTANTS)
    .map(({ name, hint, aboutTies }) => {
      const copy = structuredClone(tree);
      for (const change of changesIn(copy)) if (change.name === name) change.make();
      return { name, hint, aboutTies, tree: copy };
    });
}
