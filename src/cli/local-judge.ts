import { DataSets } from '../bank/index.js';
import { Judge, startLabs } from '../judge/index.js';
import { homeFolder } from '../settings.js';

/** A command has one user, so one lab serves all its runs. */
export const LOCAL_OWNER = 'local';

/** A judge with labs of its own, which end with the work. Nothing is warmed that the command may never use. */
export async function withLocalJudge<T>(work: (judge: Judge) => Promise<T>, maxLabs = 1): Promise<T> {
  const labs = await startLabs({ maxLabs, spares: 0 });
  try {
    return await work(new Judge(labs, new DataSets(homeFolder())));
  } finally {
    await labs.close();
  }
}
