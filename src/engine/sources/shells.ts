import type { Launch } from './commands.js';
import { DIALECTS } from './dialects/index.js';
import { forMysqlClient, mysql } from './dialects/mysql.js';
import { quoteForBash } from './dialects/shell.js';
import type { Dialect } from './types.js';

/** A shell that is opened from a terminal. */
export interface Shell {
  dialect: Dialect;
  /** The command that opens it, unless the text names another of `programs`. */
  program: string;
  programs: RegExp;
  /** What Markdown calls its language. */
  labels: RegExp;
}

export const SHELLS: Shell[] = [
  { dialect: DIALECTS.python, program: 'pyspark', programs: /^pyspark/, labels: /^i?py(thon\d?|spark|con)?$/ },
  { dialect: DIALECTS.scala, program: 'spark-shell', programs: /-shell$/, labels: /^scala$/ },
  { dialect: DIALECTS.sql, program: 'hive', programs: /^hive$|-sql$/, labels: /^(hive(ql)?|hql|(spark-?)?sql)$/ },
  { dialect: mysql, program: 'mysql', programs: /^mysql$/, labels: /^mysql$/ },
];

const PROMPTS = [...SHELLS.map(({ dialect }) => dialect.prompt), DIALECTS.shell.prompt];

export const hasPrompt = (line: string): boolean => PROMPTS.some((prompt) => prompt.test(line));

/** One line of bash that types `code` into a shell. Empty lines go first, so that an error has the learner's line. */
export function typeInto({ program, options }: Launch, code: string, linesAbove: number): string {
  const command = [program, ...options.map(quoteForBash)].join(' ');
  if (program === 'mysql') return `${command} <<< ${quoteForBash(forMysqlClient(code))}`;
  return `{ seq ${linesAbove} | tr -dc '\\n'; echo ${quoteForBash(code)}; } | ${command}`;
}
