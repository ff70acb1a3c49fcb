import type { ExpectedOutput, Row } from '../grader/types.js';
import { findTable } from './data/tables.js';
import type { Audit, Output, Problem, Query, SameRows } from './types.js';

const SPARK_DEFAULTS: Record<string, string> = {
  'spark.driver.memory': '1g',
  'spark.executor.memory': '1g',
  'spark.executor.cores': '1',
  'spark.sql.shuffle.partitions': '200',
};

const where = ({ file, line }: Query): string => (file === 'problem.yaml' ? `${file}, line ${line}` : file);

/** Nothing reorders the rows, and the order asked for is the table's own: its first column, ascending. */
function keepsInputOrder({ expected, orderBy: [first] }: Output, { inputs }: Problem): boolean {
  if (!first || first.descending || /\b(group|join|over|distinct|union|except|intersect)\b/i.test(expected.sql)) {
    return false;
  }
  return inputs.some(({ source }) => {
    const table = 'table' in source && source.table.startsWith('retail_db') ? findTable(source.table) : undefined;
    return table?.columns[0]?.name === first.column;
  });
}

function weakSpots(output: Output, { rows }: ExpectedOutput, problem: Problem): (string | false)[] {
  const { format, compression, columns, orderBy } = output;
  const sortKeys = orderBy.map(({ column }) => columns.findIndex(({ name }) => name === column));
  const allTie = rows.every((row) => sortKeys.every((at) => row[at] === rows[0]?.[at]));
  return [
    compression === 'snappy' &&
      ['avro', 'parquet', 'orc'].includes(format) &&
      `Spark writes ${format} with snappy unless told otherwise, so that requirement asks for nothing.`,
    orderBy.length > 0 && allTie && 'Every order of the expected rows satisfies orderBy.',
    rows.some((row) => sortKeys.some((at) => row[at] === null)) &&
      !/null/i.test(problem.scenario) &&
      'A sort key has nulls, and the statement does not say where they go: first ascending, last descending.',
    keepsInputOrder(output, problem) && `The input is already sorted by ${orderBy[0]?.column}.`,
  ];
}

function luckySettings({ configuration, paths }: Problem): string[] {
  return [
    ...Object.entries(configuration)
      .filter(([name, value]) => SPARK_DEFAULTS[name] === value.toLowerCase())
      .map(([name, value]) => `${name}: ${value} is Spark's default.`),
    ...paths
      .filter(({ permissions }) => permissions === '644' || permissions === '755')
      .map(
        ({ path, permissions }) =>
          `${path}: a new file has 644 and a new directory 755, so ${permissions} may be luck.`,
      ),
  ];
}

/** Each is a list with an entry for every output. */
interface Answers {
  outputs: ExpectedOutput[];
  /** Built only for a pitfall that the installed edition does not show. */
  unseenOutputs: () => Promise<ExpectedOutput[]>;
  /** Whatever else the SQL gave when the tables' rows were rearranged. */
  otherAnswers: Row[][][];
}

export async function auditProblem(problem: Problem, answers: Answers, sameRows: SameRows): Promise<Audit> {
  const { outputs, unseenOutputs, otherAnswers } = answers;
  const findings = new Set<string>();
  const warnings = luckySettings(problem);
  for (const [index, output] of problem.outputs.entries()) {
    const expected = outputs[index]!;
    const isAnswer = (rows: Row[]): boolean => sameRows(expected.requirement, expected.rows, rows);
    if (expected.rows.length === 0) {
      findings.add(
        `${where(output.expected)} gives no rows, so an empty output would pass. Supply input that has some.`,
      );
      continue;
    }
    if (!otherAnswers[index]!.every(isAnswer)) {
      findings.add(
        `${where(output.expected)} gives other rows when the input is shuffled, so there is more than one right answer. ` +
          'Break the ties at each LIMIT and in each window, and say how in the statement.',
      );
    }
    for (const [at, { query }] of output.pitfalls.entries()) {
      const isRightOn = ({ requirement, rows, pitfalls }: ExpectedOutput): boolean =>
        sameRows(requirement, rows, pitfalls[at]!.rows);
      if (isRightOn(expected) && isRightOn((await unseenOutputs())[index]!)) {
        findings.add(`The pitfall in ${where(query)} gives the right rows.`);
      }
    }
    for (const spot of weakSpots(output, expected, problem)) if (spot) warnings.push(`${output.place.path}: ${spot}`);
  }
  return { findings: [...findings], warnings };
}
