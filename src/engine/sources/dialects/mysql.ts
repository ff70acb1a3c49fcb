import { maskLines } from '../scanner.js';
import type { Dialect } from '../types.js';
import { sql } from './sql.js';

/** Only ever read to be handed to the `mysql` command: no file is in this language. */
export const mysql: Dialect = {
  ...sql,
  spans: [{ open: /#.*/sy, comment: true }, ...sql.spans],
  prompt: /^\s*(mysql|(MariaDB|MySQL) \[[\w()]+\])> ?/,
  continuationPrompt: /^\s*[-'"`]> ?/,
  surelyContinued: (line) => /^\s*->/.test(line),
  failure: /^ERROR \d+ /,
  continues: /(?<!;|\\[gG])$/,
  directive(line) {
    if (/^use +\w+$/i.test(line)) return `${line};`;
    return line === '\\q' ? '' : undefined;
  },
  runShell: undefined,
};

/** The lab's client ends a statement only at a semicolon, and would take a quote in a comment for a string's. */
export function forMysqlClient(code: string): string {
  const masked = maskLines(code, mysql).join('\n');
  return code.replace(/\\[gG]|\S/g, (piece, at: number) => {
    if (masked[at] === ' ') return '';
    return piece.length > 1 && masked[at] === '\\' ? ';' : piece;
  });
}
