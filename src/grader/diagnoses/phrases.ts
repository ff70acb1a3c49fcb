import type { Wording } from '../wording.js';

/** An option of a reader or a writer. */
export function option(name: string, value: string): Wording {
  const literal = JSON.stringify(value);
  const inSql = literal.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return { neutral: `option("${name}", ${literal})`, sql: `OPTIONS (${name} '${inSql}')` };
}

export const OVERWRITE: Wording = { neutral: 'mode("overwrite")', sql: 'INSERT OVERWRITE' };
