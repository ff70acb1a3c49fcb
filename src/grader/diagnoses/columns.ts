import type { Field } from '../reading/sheet.js';
import { isNumeric } from '../reading/stored-types.js';
import type { Cell, ColumnRequirement, ColumnType } from '../types.js';
import { worded, type Wording } from '../wording.js';
import { listed, listedNames, shortened } from '../words.js';

export const COLUMN_ORDER_HINT = 'The columns are swapped. Select them in the order of the task just before writing.';

const PANDAS_INDEX_HINT = 'pandas writes its index as one more column. Pass index=False.';

const END_DELIMITER_HINT = 'Every line ends with a delimiter, which makes one more, empty field.';

export function columnNameHint(found: string[], missing: string[], extra: string[]): Wording {
  if (found[0] === '' || extra.includes('__index_level_0__')) return PANDAS_INDEX_HINT;
  if (found.at(-1) === '') return END_DELIMITER_HINT;
  const unnamed = extra.find((name) => /^_(c|col)?\d+$|^col\d+$/.test(name));
  const computed = extra.find((name) => /\(.*\)/.test(name));
  if (missing.length === 0) return `Drop ${listedNames(extra)}: select only the columns of the task.`;
  if (unnamed) {
    const naming = { neutral: 'toDF(…) or a schema', sql: 'AS' };
    return worded`${unnamed} is the name Spark gives a column that has none. Name the columns with ${naming}.`;
  }
  if (computed) {
    const naming = { neutral: `alias("${missing[0]}"), or AS in SQL`, sql: `AS ${missing[0]}` };
    return worded`Spark named ${shortened(computed)} after its expression. Name it with ${naming}.`;
  }
  if (extra.length === 0)
    return `${listed(missing)} is not in the output. In JSON that also happens when every value is null.`;
  const renaming = { neutral: 'alias or withColumnRenamed', sql: 'AS' };
  return worded`Rename ${listedNames(extra)} to ${listed(missing)}, with ${renaming}.`;
}

export function columnTypeHint({ name, type }: ColumnRequirement, stored: ColumnType | undefined): Wording {
  const target = type === 'decimal' ? 'decimal(p,s)' : type;
  const cast = {
    neutral: `col("${name}").cast("${target}")`,
    sql: `CAST(${name} AS ${type === 'long' ? 'bigint' : target})`,
  };
  if (stored === 'string' && isNumeric(type)) {
    const cause = 'The numbers are stored as text, which is how the CSV reader and split leave them.';
    return worded`${cause} Give a schema, or use ${cast}.`;
  }
  if (type === 'string') {
    return `inferSchema turns text such as 00725 or a date into another type, and changes it. Read ${name} as a string.`;
  }
  return worded`Convert it before writing: ${cast}.`;
}

export function fieldCountHint(fields: Field[], asked: number, missing: string[]): string {
  if (fields.length < asked) return `The output seems to lack ${listed(missing) || 'a column'}.`;
  const countsRows = (cells: Cell[] = []): boolean => cells.length > 1 && cells.every((cell, row) => cell === `${row}`);
  if (countsRows(fields[0]?.cells)) return PANDAS_INDEX_HINT;
  if (fields.length === asked + 1 && fields.at(-1)?.cells.every((cell) => cell === '')) {
    return END_DELIMITER_HINT;
  }
  return 'There are extra columns. Select only those of the task; a join or a grouping keeps its keys.';
}
