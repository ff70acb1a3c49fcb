import type { ExpectedOutput, PitfallRows, Row } from '../../grader/types.js';
import type { Edition } from '../data/edition.js';
import type { Mistake } from '../errors.js';
import type { BuiltUnseen, InputPreview, Mutant, PlacedInput, Problem, Query, Recipe } from '../types.js';

export const LIMITS = {
  querySeconds: 30,
  queryMiB: 512,
  /** DuckDB does not count all that it allocates, so the whole process is watched too. */
  processMiB: 1536,
  rows: 500_000,
  resultMiB: 64,
};

/** How the rows of every table are rearranged: backwards, or shuffled by a seed. */
export type RowOrder = 'reversed' | number;

export interface BuiltInput {
  placed: PlacedInput[];
  preview: InputPreview;
  /** What was doubtful in an author's own file. */
  warnings: string[];
}

export interface Tasks {
  input: { given: { index: number }; result: BuiltInput };
  outputs: { given: { shuffled: boolean }; result: ExpectedOutput[] };
  /** For each output, the other answers that it has when the tables' rows are rearranged. */
  otherAnswers: { given: null; result: Row[][][] };
  unseen: { given: { recipe: Recipe; mustDiffer: boolean }; result: BuiltUnseen | { flaw: string } };
  mutants: { given: { recipe?: Recipe; only?: string[] }; result: Mutant[][] };
  mutantRows: { given: { recipe?: Recipe; output: number; names: string[] }; result: PitfallRows[] };
}

/** Has a task done for one problem, or finds its result in the cache. */
export type Compute = <Kind extends keyof Tasks>(
  kind: Kind,
  given: Tasks[Kind]['given'],
) => Promise<Tasks[Kind]['result']>;

export interface Job<Kind extends keyof Tasks = keyof Tasks> {
  kind: Kind;
  given: Tasks[Kind]['given'];
  problem: Problem;
  edition: Edition;
  cacheFolder: string;
}

/**
 * What the builder process says. `running` names an author's query as it starts, and is null when it has ended.
 * A `worn` process holds so much memory that the next job could be blamed for it.
 */
export type Message = { running: Query | null } | { outOfMemory: true } | { ended: Reply; worn: boolean };

export type Reply = { result: unknown } | { mistakes: Mistake[] } | { fault: string };
