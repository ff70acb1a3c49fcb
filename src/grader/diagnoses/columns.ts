import type { Field } from '../reading/sheet.js';
import { isNumeric } from '../reading/stored-types.js';
import type { ColumnRequirement, ColumnType } from '../types.js';
import { listed, shortened } from '../words.js';

export const COLUMN_ORDER_HINT = 'The columns are swapped. Select them in the order of the task just before writing.';

export function columnNameHint(missing: string[], extra: string[]): string {
  const unnamed = extra.find((name) => /^_(c|col)?\d+$|^col\d+$/.test(name));
  const computed = extra.find((name) => /\(.*\)/.test(name));
  if (missing.length === 0) return `Drop ${listed(extra)}: select only the columns of the task.`;
  if (unnamed)
    return `${unnamed} is the name Spark gives a column that has none. Name the columns with toDF(…) or a schema.`;
  if (computed)
    return `Spark named ${shortened(computed)} after its expression. Name it with alias("${missing[0]}"), or AS in SQL.`;
  if (extra.length === 0)
    return `${listed(missing)} is not in the output. In JSON that also happens when every value is null.`;
  return `Rename ${listed(extra)} to ${listed(missing)}, with alias or withColumnRenamed.`;
}

export function columnTypeHint({ name, type }: ColumnRequirement, stored: ColumnType | undefined): string {
  const cast = `col("${name}").cast("${type === 'decimal' ? 'decimal(p,s)' : type}")`;
  if (stored === 'string' && isNumeric(type)) {
    return `The numbers are stored as text, which is how the CSV reader and split leave them. Give a schema, or use ${cast}.`;
  }
  if (type === 'string') {
    return `inferSchema turns text such as 00725 or a date into another type, and changes it. Read ${name} as a string.`;
  }
  return `Convert it before writing: ${cast}.`;
}

export function fieldCountHint(fields: Field[], asked: number, missing: string[]): string {
  if (fields.length < asked) return `The output seems to lack ${listed(missing) || 'a column'}.`;
  if (fields.length === asked + 1 && fields.at(-1)?.cells.every((cell) => cell === '')) {
    return 'Every line ends with a delimiter, which makes one more, empty field.';
  }
  return 'There are extra columns. Select only those of the task; a join or a grouping keeps its keys.';
}
