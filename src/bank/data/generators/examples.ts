import type { Row } from '../../../grader/types.js';
import { Random, range, words } from './random.js';

export const exampleEmployees = (): Row[] => [
  [1, 'Nora K.', 2000, 1, 500],
  [2, 'Ivan P.', 1000, 2, 150],
  [3, 'Lena M.', 2100, 1, 450],
  [4, 'Omar S.', 2100, 1, 320],
  [5, 'Tess B.', 1050, 2, 200],
  [6, 'Hugo D.', 550, 3, 200],
  [7, 'Mina R.', 1000, 1, 550],
  [8, 'Carl W.', 2500, 2, 1500],
  [9, 'Ruth A.', 3500, 3, 1000],
  [10, 'Theo G.', 1500, 1, 450],
  [11, 'Vera L.', 2500, 2, 620],
];

export const exampleDepartments = (): Row[] => [
  [1, 'Dep A'],
  [2, 'Dep B'],
  [3, 'Dep C'],
];

export const exampleText = (): Row[] => [
  ['spark reads the data , and spark counts the words , and the data reads like words when nobody counts them twice'],
];

const STEMS = words(`
  light water stone wind fire moon sun rain snow wood iron salt sand star sea field night day sky frost cloud river
  gold silver thorn moss oak ash reed clay storm dust mist leaf bell horn mill rock wave hill`);
const ENDINGS = ['', ...words('s less like ward fall side way bird flower house keeper maker work land proof bound')];

export function randomText(): Row[] {
  const random = new Random(30);
  const vocabulary = ENDINGS.flatMap((ending) => STEMS.map((stem) => stem + ending));
  const line = (): string => Array.from({ length: random.int(5, 15) }, () => random.pickSkewed(vocabulary)).join(' ');
  return range(1, 30_000).map(() => [line()]);
}
