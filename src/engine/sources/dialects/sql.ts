import type { Dialect } from '../types.js';

const STATEMENT =
  /^(select|insert|create|drop|alter|use|load|set|show|describe|desc|with|truncate|msck|dfs) (?!TABLE `)/i;

/** As bash's `$'…'`, with nothing left in it that could end a SQL statement or open a comment. */
function escapeForBash(script: string): string {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `$'${script.replace(/[\n\\'"`;$*-]/g, hex)}'`;
}

export const sql: Dialect = {
  spans: [
    { open: /--.*/sy, comment: true },
    { open: /\/\*/y, close: '*/', multiline: true, comment: true },
    { open: /(?<close>["'`])/y, escapes: true, multiline: true },
  ],
  prompt: /^\s*((hive|spark-sql)( \(\w+\))?|\d+: jdbc:hive2:\S*)>( |$|(?=[a-z]{3,} ))/i,
  continuationPrompt: /^[ .]+> ?/,
  failure: /^(FAILED: |Error in query: |Error: |NoViableAltException|\[[A-Z_.]+\] )/,
  continues: /[^;]$/,
  looksTyped: (line) => STATEMENT.test(line),
  runShell: (script) => `!eval ${escapeForBash(script)} || true;`,
};
