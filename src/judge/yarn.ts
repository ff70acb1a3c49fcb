import { isBundled } from '../bank/index.js';
import type { Problem } from '../bank/types.js';

const RESOURCES = /^spark\.(executor|driver|yarn)\./;

/** An author may have had a larger cluster in mind, or other queues, so YARN must refuse nothing for their problem. */
export const bringsOwnCluster = async (problem: Problem): Promise<boolean> =>
  Object.keys(problem.configuration).some((key) => RESOURCES.test(key)) && !(await isBundled(problem));
