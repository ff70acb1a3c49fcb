import type { Cell, CellLanguage } from '../types.js';
import { DIALECTS } from './dialects/index.js';
import { type LineNotice, sessionNotices } from './notices.js';
import { readSession } from './session.js';

export interface ReadCell extends Cell {
  notices: LineNotice[];
  launchOptions: string[];
}

/** The magics that give a cell a language other than its notebook's. */
const LANGUAGES = new Map<string, CellLanguage>([
  ['python', 'python'],
  ['python3', 'python'],
  ['pyspark', 'python'],
  ['scala', 'scala'],
  ['sql', 'sql'],
  ['sparksql', 'sql'],
]);

/** IPython's magics that take the rest of the cell as something other than code for Spark. */
const TAKES_TEXT = /^(bash|sh|script|sx|system|writefile|file|html|markdown|md|latex|svg|javascript|js|perl|ruby)$/;

/** Zeppelin and Databricks spell a cell's magic with one percent sign, alone on its line. */
const HEADER = /^(?<above>\s*)(%%(?<name>\w+)(?<rest>.*)|%(?<alone>\w+)[ \t]*$)/my;

function readAs(language: CellLanguage, text: string, otherFiles: readonly string[]): ReadCell {
  const session = readSession(text, DIALECTS[language], otherFiles);
  const { lines, launchOptions } = session;
  return { language, code: lines.join('\n'), notices: sessionNotices(session), launchOptions };
}

/** Turns a cell as it was typed into code for a lab, line for line. The same serves a cluster and a whole run. */
export function readCell(language: CellLanguage, source: string, otherFiles: readonly string[] = []): ReadCell {
  const text = source.replace(/\r\n?/g, '\n');
  const header = new RegExp(HEADER).exec(text);
  const { above = '', alone, name = alone ?? '', rest = '' } = header?.groups ?? {};
  const magic = name.toLowerCase();
  const body = text.slice(header?.[0].length);
  const blank = above.replace(/[^\n]/g, '');

  const named = LANGUAGES.get(magic);
  if (named) return readAs(named, blank + body, otherFiles);
  if (TAKES_TEXT.test(magic)) {
    const code = `${blank}%%${magic === 'md' ? 'markdown' : magic}${rest}${body}`;
    return { language: 'python', code, notices: [], launchOptions: [] };
  }
  if (!header || alone || language !== 'python') return readAs(language, text, otherFiles);
  const read = readAs('python', blank + body, otherFiles);
  return { ...read, code: `${blank}%%${name}${rest}${read.code.slice(blank.length)}` };
}
