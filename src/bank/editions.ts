import type { PitfallRows } from '../grader/types.js';
import { keyOf } from './answer-key.js';
import type { Compute } from './build/job.js';
import { digestOf } from './digest.js';
import { ProblemError } from './errors.js';
import type { Mutant, Problem, ProblemEdition, Recipe, UnseenEdition } from './types.js';

/** Of the largest input. */
const SAMPLE_ROWS = 8000;
/** A sample that kept more than this share would hardly be quicker than the whole. */
const LARGEST_SAMPLE = 0.3;

/** Past this many rows, comparing a wrong answer with further mutants would hold its report up. */
const MOST_MUTANT_ROWS = 400_000;

type Try = Omit<Recipe, 'seed'> & { mustDiffer: boolean };

const tries = (count: number, varied: number, mustDiffer: boolean): Try[] =>
  Array<Try>(count).fill({ kept: 1, varied, mustDiffer });

/** Tried in turn until one is fair. */
const WHOLE = [
  ...tries(4, 0.1, true),
  // An input that is sorted or filtered by the varied columns keeps its first rows and its count only if few change.
  ...tries(4, 0.005, true),
  // An answer of a few rows may change only if many do.
  ...tries(5, 0.5, true),
  ...tries(1, 0.1, false),
  ...tries(1, 0, false),
];

/** The editions of one problem's data, each built when it is first asked for. */
export class Editions {
  constructor(
    readonly problem: Problem,
    readonly installed: ProblemEdition,
    private readonly source: { secret: string; largestInputRows: number; compute: Compute },
  ) {}

  /** A small unseen edition, for speed. Code that fails on it has yet to be tried on the whole one. */
  async sample(): Promise<UnseenEdition | undefined> {
    const least = SAMPLE_ROWS / this.source.largestInputRows;
    const shares = [least, 2 * least, 4 * least].filter((kept) => kept <= LARGEST_SAMPLE);
    return (await this.firstFair(shares.map((kept) => ({ ...WHOLE[0]!, kept })))).edition;
  }

  /** The unseen edition that has the size and the habits of the installed one, or else why there is none. */
  whole(): Promise<{ edition?: UnseenEdition; flaw?: string }> {
    return this.firstFair(WHOLE);
  }

  /** The unseen edition that code is run on first. */
  async quickest(): Promise<UnseenEdition | undefined> {
    return (await this.sample()) ?? (await this.whole()).edition;
  }

  /** For each output, what its expected query gives with each small mistake in it. */
  mutants({ recipe }: ProblemEdition, only?: string[]): Promise<Mutant[][]> {
    return this.source.compute('mutants', { recipe, only });
  }

  /** The mutants that a wrong output of so many rows could be. Any mistake can leave no rows, so none is blamed. */
  async mutantsWith(rowCount: number, edition: ProblemEdition, output: number): Promise<PitfallRows[]> {
    if (rowCount === 0) return [];
    const mutants = (await this.mutants(edition))[output]!;
    const names = mutants
      .filter((mutant) => mutant.shows && mutant.rowCount === rowCount)
      .slice(0, MOST_MUTANT_ROWS / rowCount)
      .map(({ name }) => name);
    return names.length > 0 ? this.source.compute('mutantRows', { recipe: edition.recipe, output, names }) : [];
  }

  private async firstFair(candidates: Try[]): Promise<{ edition?: UnseenEdition; flaw?: string }> {
    let flaw: string | undefined;
    for (const [at, { mustDiffer, ...rest }] of this.problem.unseen ? candidates.entries() : []) {
      const recipe = { ...rest, seed: digestOf(this.source.secret, this.problem.slug, String(at)) };
      try {
        const built = await this.source.compute('unseen', { recipe, mustDiffer });
        if (!('flaw' in built)) return { edition: { ...built, key: keyOf(this.problem, built.outputs), recipe } };
        flaw = built.flaw;
      } catch (error) {
        // The SQL was past a limit, and would be so on every try.
        if (error instanceof ProblemError) return { flaw: error.message };
        throw error;
      }
    }
    return { flaw };
  }
}
