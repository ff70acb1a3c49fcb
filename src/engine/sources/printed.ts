import type { Dialect, LooseLine } from './types.js';

/** Lines that programs print, and that are code in none of the languages. */
const PRINTED = [
  // Tables, schemas and plans.
  /^(\+-[-+]*\+$|\|.*\|$|\|-- |only showing top \d|-RECORD \d|== [\w ]+ Plan ==|\*{9,} \d+\. row )/,
  // Logs, progress, and rows with a time in them.
  /^(\d\d\/\d\d\/\d\d \d\d:\d\d|[([]*([\w.]+[,\t])*\d{4}-\d\d-\d\d[ T]\d\d:\d\d|\[Stage \d+:|Time taken: \d)/,
  /^((INFO|WARN|WARNING|Warning|ERROR|SLF4J) *: (?!.* = )|log4j:[A-Z]|\[(INFO|WARN|WARNING|ERROR)\] \w)/,
  /^(Traceback \(most recent|File "[^"]+", line \d|at [\w$]+\.[\w$.<>]+\(|Caused by: |(\w+\.)+\w+(Exception|Error): )/,
  // What the shells print as they start.
  /^(Welcome to($| the M| Scala)|I?Python \d\.\d+\.\d+ [(|-])/,
  /^(\[(GCC|Clang) \d|Type ("help"|'help|:help|in expressions))/,
  /^(Setting default log level|To adjust logging level|Using (Spark's|Python version|Scala version)|Picked up _?JAVA)/,
  /^((Spark ?(context|session)|SQL context) (Web UI )?available|Spark master: |Ivy Default Cache|:: loading settings)/i,
  /^(SPARK_MAJOR_VERSION is |Multiple versions of Spark|Logging initialized|Hive Session ID|Hive-on-MR|which: no )/,
  /^(Beeline version|Connecting to jdbc:|Enter password:|Last login: |(?=.* )(?=.*__)[_/\\][ _/\\.,`'|]{9})/,
  // HDFS.
  /^(Found \d+ items$|[-d][-rwxtT]{9}[+.]? +[-\d]|Deleted (\/|hdfs:)|Moved: '|[a-zA-Z]+: `[^`]+': [A-Z])/,
];

const RECORD = /^[([]?[\w.-]+[,\t][^ ()=;][^()=;]*[^\s(=;,\\]$|^[([]?[\w.-]+[,\t]\d[)\]]?$/;
const LITERAL = /^[-\d.,:\s[\](){}"uL]+$/;
const SHOWS = /\b(print(ln)?|show|take|collect|first|head|top|count|cat|tail)\b/;
const COMMON_WORD = / (is|are|was|the|an?|of|to|but|not|has|have|will|be|my|we|it|this|that)[ .:,]/i;

export const showsValues = (typed: readonly string[]): boolean => SHOWS.test(typed.at(-1) ?? '');

/** Whether a line opens with words that only English puts together. */
export function isSentence(line: string): boolean {
  const opening = /^[^(={"]*/.exec(line)?.[0] ?? '';
  return opening.split(' ').length > 3 && COMMON_WORD.test(`${opening} `);
}

/** Fields with a number among them, and a word that the code does not know. */
function isRecord({ text, opens, names }: LooseLine): boolean {
  if (opens || !RECORD.test(text) || !/(^|[,\t([])\d[\d.-]*($|[,\t)\]])/.test(text)) return false;
  return (text.match(/\b[A-Za-z]\w*/g) ?? []).some((word) => !names.has(word));
}

/** A line that an error quotes from the code. */
const isQuotedCode = ({ answer, ahead }: LooseLine): boolean =>
  answer.length > 0 && (/^-*\^+$/.test(ahead(1) ?? '') || /^File ".*", line \d/.test(answer.at(-1) ?? ''));

/** Whether a line is output wherever it stands, even amid plain code. */
export function isPrinted(line: LooseLine, dialect: Dialect): boolean {
  const { text, typed, ahead } = line;
  if (PRINTED.some((form) => form.test(text)) || dialect.looksPrinted(line) || isQuotedCode(line)) return true;
  if (text === 'root') return ahead(1)?.startsWith('|-- ') ?? false;
  return showsValues(typed) && isRecord(line) && !dialect.looksTyped(line);
}

/** A value under a statement that would show one. It is valid code too, so it is output only in a session. */
export const isShownValue = ({ masked, opens, typed }: LooseLine): boolean =>
  !opens && LITERAL.test(masked) && showsValues(typed);
