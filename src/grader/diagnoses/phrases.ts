import type { Wording } from '../wording.js';

/** An option of a reader or a writer. */
export function option(name: string, value: string): Wording {
  const literal = JSON.stringify(value);
  const inSql = literal.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return { neutral: `option("${name}", ${literal})`, sql: `OPTIONS (${name} '${inSql}')` };
}

export const OVERWRITE: Wording = { neutral: 'mode("overwrite")', sql: 'INSERT OVERWRITE' };

export const TRIM: Wording = { neutral: 'trim', python: 'trim (strip, for a Python string)' };

const SPARK_COUNTING = "Spark's substring counts from 1 and takes a length";

export const COUNTING: Wording = {
  neutral: `${SPARK_COUNTING}.`,
  python: `${SPARK_COUNTING}; a Python slice counts from 0 and stops before its end.`,
  scala: `${SPARK_COUNTING}; a String's counts from 0 and stops before its end.`,
};
