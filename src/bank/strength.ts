import type { Editions } from './editions.js';
import type { Mutant, UnseenEdition } from './types.js';

/** How well a problem's data tests its statement. Each mutant of each output counts once. */
export interface Strength {
  tried: number;
  caughtByInstalled: number;
  /** By the installed edition or the unseen ones. */
  caught: number;
  /** Not caught, and listed under `alsoRight`. */
  excused: number;
  /** What wrong code could get away with. */
  gaps: string[];
}

const hidden = (mutants: Mutant[]): string[] => mutants.filter(({ shows }) => !shows).map(({ name }) => name);

/** Code is failed only if it goes wrong on the sample and then on the whole edition. */
async function uncaught(editions: Editions, unseen: UnseenEdition[], suspects: string[][]): Promise<string[][]> {
  const names = [...new Set(suspects.flat())];
  if (unseen.length === 0 || names.length === 0) return suspects;
  const surveys: Mutant[][][] = [];
  for (const edition of unseen) surveys.push(await editions.mutants(edition, names));
  return suspects.map((ofOutput, at) =>
    ofOutput.filter((name) => surveys.some((survey) => hidden(survey[at]!).includes(name))),
  );
}

export async function measureStrength(editions: Editions): Promise<Strength> {
  const { outputs, unseen: plan } = editions.problem;
  const { edition: whole, flaw } = await editions.whole();
  const unseen = whole ? [await editions.sample(), whole].filter((edition) => edition !== undefined) : [];
  const mutants = outputs.length > 0 ? await editions.mutants(editions.installed) : [];
  const suspects = mutants.map(hidden);
  const left = (await uncaught(editions, unseen, suspects)).flat();
  const unexcused = left.filter((name) => !plan?.alsoRight.has(name));
  const unknown = [...(plan?.alsoRight.keys() ?? [])].filter(
    (name) => !mutants.flat().some((one) => one.name === name),
  );

  const total = mutants.flat().length;
  return {
    tried: total,
    caughtByInstalled: total - suspects.flat().length,
    caught: total - left.length,
    excused: left.length - unexcused.length,
    gaps: [
      ...(flaw ? [`No unseen edition can be made. ${flaw}`] : []),
      ...(whole?.differs === false ? ['The unseen edition has the same answer, so a pasted one would pass.'] : []),
      ...[...new Set(unexcused)].map(
        (name) => `"${name}" gives the right rows too. Plant rows that tell it apart, or list it under alsoRight.`,
      ),
      ...unknown.map((name) => `alsoRight: "${name}" is not the name of a change to the expected SQL.`),
    ],
  };
}
