import { type Breach, firstBreach, type OrderKey } from '../matching/breach.js';
import type { Cell } from '../types.js';
import { compareText } from '../values/rule.js';
import { worded, type Wording } from '../wording.js';

interface Disorder {
  breach: Breach;
  keys: OrderKey[];
  /** The rows that should be in order, and the same rows file by file. */
  runs: number[][];
  files: number[][];
}

type Diagnosis = (disorder: Disorder) => Wording | false;

/** Whether the rows are in order once the key that was breached is understood in another way. */
const holdsWith = ({ breach, keys, runs }: Disorder, change: Partial<OrderKey>): boolean =>
  !firstBreach(
    runs,
    keys.map((key) => (key === breach.key ? { ...key, ...change } : key)),
  );

const reversed: Diagnosis = (disorder) => {
  const { name, descending } = disorder.breach.key;
  const [found, asked] = descending ? ['ascending', 'descending'] : ['descending', 'ascending'];
  return holdsWith(disorder, { descending: !descending }) && `${name} is sorted ${found}. Sort it ${asked}.`;
};

const sortedAsText: Diagnosis = (disorder) => {
  const { key, row } = disorder.breach;
  return (
    typeof key.cell(row) === 'number' &&
    holdsWith(disorder, { rule: { compare: compareText } }) &&
    `${key.name} looks sorted as text, where 10 comes before 9. Cast it to a number before sorting.`
  );
};

const sortedAsNumbers: Diagnosis = (disorder) => {
  const { key, row } = disorder.breach;
  const compare = (a: Cell, b: Cell): number => Number(a) - Number(b);
  return (
    /^\d+$/.test(String(key.cell(row))) &&
    holdsWith(disorder, { rule: { compare } }) &&
    `${key.name} is a string, so it sorts as text: 10 comes before 9.`
  );
};

const insidePartsOnly: Diagnosis = ({ keys, runs, files }) =>
  files.length > runs.length &&
  files.some((rows) => rows.length > 1) &&
  !firstBreach(files, keys) &&
  worded`Each part file is sorted inside, but the files do not follow on from each other. ${{
    neutral: 'sortWithinPartitions and SORT BY do that. Use orderBy or ORDER BY, and no repartition after it.',
    sql: 'SORT BY and CLUSTER BY do that. Use ORDER BY.',
  }}`;

const nullsMisplaced: Diagnosis = ({ breach: { key, row, after } }) =>
  (key.cell(row) === null || key.cell(after) === null) &&
  'Nulls belong where Spark puts them by default: first when ascending, last when descending.';

const laterKeyIgnored: Diagnosis = ({ breach, keys, runs }) => {
  const earlier = keys.slice(0, keys.indexOf(breach.key));
  return (
    earlier.length > 0 &&
    !firstBreach(runs, earlier) &&
    `The rows are sorted by ${earlier.map(({ name }) => name).join(', ')} but not then by ${breach.key.name}. ` +
      'Give all the keys to one sort, since a second sort replaces the first, and round amounts before sorting by them.'
  );
};

/** The first that applies is shown. */
const DIAGNOSES: Diagnosis[] = [
  insidePartsOnly,
  reversed,
  sortedAsText,
  sortedAsNumbers,
  nullsMisplaced,
  laterKeyIgnored,
];

export function diagnoseOrder(disorder: Disorder): Wording {
  for (const diagnose of DIAGNOSES) {
    const hint = diagnose(disorder);
    if (hint) return hint;
  }
  return {
    neutral:
      'Sort as the last step before writing: a join, a grouping, distinct or repartition after it loses the order.',
    sql: 'Put ORDER BY on the outermost query: the order of a subquery or a view is not kept.',
  };
}
