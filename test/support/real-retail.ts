import { DataSets, findProblem, readRetailDb } from '../../src/bank/index.js';
import { homeWithBuiltData } from './homes.js';
import { sharedPath } from './shared.js';

let installing: Promise<DataSets> | undefined;

/** The data sets, with the real retail_db imported. */
export function realRetail() {
  installing ??= (async () => {
    const data = new DataSets(homeWithBuiltData());
    await data.install(await readRetailDb(sharedPath('retail_db')));
    return data;
  })();
  return installing;
}

export const dailyRevenue = () => findProblem('daily-revenue-per-product');

/** Orders and their items in HDFS, and products on the local disk. */
export const realRetailInputs = async () => (await realRetail()).inputs(await dailyRevenue());
