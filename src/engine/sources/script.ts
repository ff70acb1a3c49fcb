import type { RunError } from '../types.js';
import { asScript } from './application.js';
import { readCell } from './cell.js';
import { DIALECTS } from './dialects/index.js';
import { isForHive } from './hive.js';
import { type Notebook, readNotebook } from './notebook.js';
import { type LineNotice, sessionNotices, shellNotices } from './notices.js';
import { readSession, shellsVisited } from './session.js';
import type { Language, Step } from './types.js';

/** A file to run, decoded. */
export interface Source {
  name: string;
  kind: Language | 'notebook';
  text: string;
}

/** A file to run, as read. */
export interface Script {
  step: Step;
  notices: LineNotice[];
}

/** A terminal session that opens one of Spark's shells is a session of that shell, even when saved as `.sh`. */
function languageOfTerminal(text: string): Language {
  const visited = shellsVisited(text);
  return (['python', 'scala', 'sql'] as const).find((language) => visited.has(DIALECTS[language])) ?? 'shell';
}

function readCode(file: string, language: Language, text: string, otherFiles: readonly string[]): Script {
  const session = readSession(text, DIALECTS[language], otherFiles);
  const { lines, launchOptions } = session;
  const notices = [...sessionNotices(session), ...(language === 'shell' ? shellNotices(lines) : [])];
  const code = lines.join('\n');
  const asHive = language === 'sql' && isForHive(file, text, lines);
  const step = { file, language, code: language === 'scala' ? asScript(code) : code, launchOptions, asHive };
  return { step, notices };
}

function readCells(file: string, notebook: Notebook, otherFiles: readonly string[]): Script {
  const read = notebook.cells.map((source) => readCell(notebook.language, source, otherFiles));
  const notices: LineNotice[] = [];
  let linesBefore = 0;
  for (const cell of read) {
    notices.push(...cell.notices.map(({ line, message }) => ({ line: line + linesBefore, message })));
    linesBefore += cell.code.split('\n').length;
  }
  const cells = read.map(({ language, code }) => ({ language, code }));
  const code = cells.map((cell) => cell.code).join('\n');
  const launchOptions = read.flatMap((cell) => cell.launchOptions);
  const step: Step = { file, language: 'python', code, launchOptions, asHive: false, cells };
  // Scala alone is compiled at once, which is several times quicker.
  const isScala = notebook.language === 'scala' && cells.every(({ language }) => language === 'scala');
  if (!isScala) return { step, notices };
  // A cell that is one block would be taken for an argument of the line above.
  const apart = cells.map((cell) => cell.code.replace(/^(\s*)\{/, '$1;{')).join('\n');
  return { step: { ...step, language: 'scala', code: asScript(apart) }, notices };
}

/** Returns the script, or the error that keeps it from running. */
export function readScript({ name, kind, text }: Source, otherFiles: readonly string[]): Script | RunError {
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length;
    return { file: name, line, message: 'This line has a NUL character. Save the file as plain text in UTF-8.' };
  }
  if (kind !== 'notebook') return readCode(name, kind === 'shell' ? languageOfTerminal(text) : kind, text, otherFiles);

  const notebook = readNotebook(text);
  if (typeof notebook === 'string') return { file: name, line: null, message: notebook };
  return readCells(name, notebook, otherFiles);
}
