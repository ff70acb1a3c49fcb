import type { ColumnRequirement } from '../../grader/types.js';
import { identifier } from './sql-types.js';

const isInexact = ({ type, tolerance }: ColumnRequirement): boolean =>
  ['float', 'double', 'decimal'].includes(type) || tolerance !== undefined;

function differs(column: ColumnRequirement): string {
  const [a, b] = ['a', 'b'].map((side) => `${side}.${identifier(column.name)}`);
  const unequal = `${a} IS DISTINCT FROM ${b}`;
  if (!isInexact(column)) return unequal;
  const room = (column.tolerance ?? 0) + (column.decimals === undefined ? 0 : 0.5 / 10 ** column.decimals);
  return `(${unequal} AND coalesce(abs(${a}::DOUBLE - ${b}::DOUBLE) > ${room} + abs(${a}::DOUBLE) / 2 ** 22, true))`;
}

/** SQL for the rows in which two tables of one length differ, once both are sorted with their fractions last. */
export function differenceOf(a: string, b: string, columns: ColumnRequirement[]): string {
  const keys = [
    ...columns.filter((column) => !isInexact(column)).map(({ name }) => identifier(name)),
    ...columns.filter(isInexact).map(({ name }) => `try_cast(${identifier(name)} AS FLOAT)`),
  ];
  const sorted = (table: string): string => `(FROM ${table} ORDER BY ${keys.join()})`;
  return `SELECT 1 FROM ${sorted(a)} AS a POSITIONAL JOIN ${sorted(b)} AS b WHERE ${columns.map(differs).join(' OR ')}`;
}
