import type { Dialect, LooseLine } from '../types.js';
import { quoteForBash } from './shell.js';

const STATEMENTS = [
  /^\(?(select|insert|create|drop|alter|use|load|set|show|describe|desc|truncate|msck|dfs|explain|analyze)( |$)/i,
  /^((un)?cache|refresh|reset|grant|revoke|update|delete|merge|values|source)( |$)/i,
  /^(with($| \w+( ?\([\w, ]*\))?( as\b|$))|from($| (?![\w.]+ import\b))|add (jar|file)|(ex|im)port table)/i,
  /^(![a-z]|\($)|;$/i,
];
/** What cannot come after a greater-than sign. */
const CLAUSES = [
  /^\W*(select|from|where|join|on|and|or|as|having|limit|union|using|values|stored|location)\s/i,
  /^\W*((group|order|partitioned) by|row format|(left|right|full|inner) (outer )?join)\s|^[ .]+> *[);,]/i,
];
const LAST_LINE = /^(Time taken: |(\d[\d,]*|No) rows? (selected|affected|in set))/;
const SHOWN = /^(OK$|\d|FAILED: |Error( in query)?: |Query (ID =|OK)|Loading data to |Empty set|Database changed)/;
const PROMPT = /^\s*((hive|spark-sql|beeline)( ?\(\w+\))?|\d+: jdbc:hive2:\S*)>( |$|(?=[a-z]{3,}[ ;]))/i;
const LONGEST_ANSWER = 200;

const isStatement = (line: string): boolean => STATEMENTS.some((statement) => statement.test(line));

/** Rows can be any text, but no statement ends between them and the line that closes the answer. */
function isBeforeLastLine({ masked, ahead }: LooseLine): boolean {
  if (masked.includes(';')) return false;
  for (let distance = 1; distance <= LONGEST_ANSWER; distance++) {
    const line = ahead(distance);
    if (line === undefined || line === 'OK' || line.includes(';') || PROMPT.test(line)) return false;
    if (LAST_LINE.test(line)) return true;
  }
  return false;
}

function looksTyped(line: LooseLine): boolean {
  const { masked, typed, answer } = line;
  if (!isStatement(masked)) return false;
  if (answer.some((printed) => LAST_LINE.test(printed))) return true;
  const isAnswering = answer.includes('OK') || /show +create/i.test(typed.at(-1) ?? '');
  return !(isAnswering && isBeforeLastLine(line));
}

export const sql: Dialect = {
  spans: [
    { open: /--.*/sy, comment: true },
    { open: /\/\*/y, close: '*/', multiline: true, comment: true },
    { open: /(?<close>["'`])/y, escapes: true, multiline: true },
  ],
  prompt: PROMPT,
  continuationPrompt: /^[ .]+> ?/,
  surelyContinued: (line, above) =>
    CLAUSES.some((clause) => clause.test(`${line} `)) || /([,(]|\b(select|from|where|as|by))$/i.test(above),
  failure: /^(FAILED: |Error in query: |Error: |NoViableAltException|\[(?!INFO\]|WARN|DEBUG\])[A-Z_.]+\] )/,
  continues: /[^;]$/,
  terminator: ';',
  looksTyped,
  looksPrinted: (line) =>
    SHOWN.test(line.text) ||
    LAST_LINE.test(line.text) ||
    (line.answer.length === 0 && !looksTyped(line) && isBeforeLastLine(line)),
  foreignComment: /^(#|\/\/)/,
  directive: (line) => (/^!(connect |q$|quit$|exit$)/.test(line) ? '' : undefined),
  runShell: (script) => `!eval ${quoteForBash(script)} || true;`,
};
