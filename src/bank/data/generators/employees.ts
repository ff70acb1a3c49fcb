import type { Row } from '../../../grader/types.js';
import { FIRST_NAMES, LAST_NAMES } from './names.js';
import { dayAfter, Random, range } from './random.js';

/** The file spells a missing value with these four letters, as a Sqoop import does. */
const MISSING = 'null';
const PRESIDENT = 100;
const FIRST_IN_FILE = 127;

interface Team {
  department: number | null;
  ids: number[];
  salaries: number[];
  /** Of the head, who comes first, and of the others. */
  jobs: [string, string?];
}

/** Salaries in hundreds around their mean, adding up to exactly `total`. */
function spread(random: Random, count: number, total: number, step: number): number[] {
  const hundreds = range(0, count - 1).map((index) => Math.floor((total / 100 + index) / count));
  for (let from = 0; from < count; from++) {
    const moved = random.int(0, step);
    hundreds[from]! -= moved;
    hundreds[(from + 1) % count]! += moved;
  }
  return hundreds.map((amount) => amount * 100);
}

function teams(random: Random): Team[] {
  const team = (department: number | null, ids: number[], salaries: number[], ...jobs: Team['jobs']): Team => ({
    department,
    ids,
    salaries,
    jobs,
  });
  const shipping = [8200, ...spread(random, 44, 148_200, 13)];
  const sales = [14_000, ...spread(random, 33, 290_500, 30)];
  return [
    team(90, range(100, 102), [24_000, 17_000, 17_000], 'AD_PRES', 'AD_VP'),
    team(60, range(103, 107), [9000, 6000, 4800, 4800, 4200], 'IT_LEAD', 'IT_PROG'),
    team(100, range(108, 113), [12_000, 8900, 8300, 7600, 7900, 6900], 'FI_MGR', 'FI_ACCOUNT'),
    team(30, range(114, 119), [11_000, 3200, 2900, 2700, 2600, 2500], 'PU_MAN', 'PU_CLERK'),
    team(50, [...range(120, 144), ...range(180, 199)], shipping, 'ST_MAN', 'ST_CLERK'),
    team(80, [...range(145, 177), 179], sales, 'SA_MAN', 'SA_REP'),
    team(null, [178], [7000], 'SA_REP'),
    team(10, [200], [4400], 'AD_ASST'),
    team(20, [201, 202], [13_000, 6000], 'MK_MAN', 'MK_REP'),
    team(40, [203], [6500], 'HR_REP'),
    team(70, [204], [10_000], 'PR_REP'),
    team(110, [205, 206], [12_000, 8300], 'AC_MGR', 'AC_ACCOUNT'),
  ];
}

export function employees(): Row[] {
  const random = new Random(107);
  const lastNames = random.shuffled(LAST_NAMES);
  const rows = teams(random).flatMap(({ department, ids, salaries, jobs }) =>
    ids.map((id, index): [number, ...Row] => {
      const [first, last] = [random.pick(FIRST_NAMES), lastNames.pop()!];
      const job = jobs[Math.min(index, 1)]!;
      const sells = job.startsWith('SA_');
      const manager = index === 0 ? PRESIDENT : ids[0];
      return [
        id,
        first,
        last,
        `${first[0]}${last}`.toUpperCase().slice(0, 8),
        sells ? `011.44.1632.96${random.digits(4)}` : `${random.pick([515, 590, 650])}.555.01${random.digits(2)}`,
        dayAfter('1995-01-01', random.int(0, 2900)),
        job,
        salaries[index]!,
        sells ? `0.${random.int(2, 8) * 5}` : MISSING,
        id === PRESIDENT ? MISSING : String(manager),
        String(department ?? MISSING),
      ];
    }),
  );
  const position = ([id]: [number, ...Row]): number => (id < FIRST_IN_FILE ? id + rows.length : id);
  return rows.sort((a, b) => position(a) - position(b));
}
