export { DataSets } from './data-sets.js';
export { readRetailDb } from './data/reading/retail.js';
export type { Editions } from './editions.js';
export { ProblemError } from './errors.js';
export { bundledProblems, bundledSlugs, findProblem, isBundled, readProblemFolder } from './problem/find.js';
export { parseProblem, savedSolution } from './problem/parse.js';
export { createProblem } from './problem/scaffold.js';
export { starterCode } from './starters/index.js';
export { measureStrength } from './strength.js';
