import { extname } from 'node:path';

/** The prompt of a SQL shell, or a line that starts one and brings no code of its own. */
const SHELL =
  /^\W{0,40}(hive|spark-sql|beeline|\d+: jdbc:hive2)\b[^>]{0,200}>|(?:^\W{0,40}|[$#%] ?|bin\/)(hive|beeline|spark2?-sql)(?! .*-[ef] )(?: +-|[ ;]*$)/;

/**
 * Whether SQL is meant for Hive rather than for spark-sql. The shell that it was typed in decides, and else the file's name.
 * `code` is line for line with `text`, so a line that both have is no prompt and no command.
 */
export function isForHive(file: string, text: string, code: readonly string[]): boolean {
  const signs = text.split('\n').flatMap((line, index) => (line === code[index] ? [] : (SHELL.exec(line)?.[0] ?? [])));
  return signs[0] === undefined ? extname(file).toLowerCase() === '.hql' : !signs[0].includes('spark');
}
