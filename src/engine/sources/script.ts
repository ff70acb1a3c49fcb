import type { RunError } from '../types.js';
import { asScript } from './application.js';
import { DIALECTS } from './dialects/index.js';
import { isForHive } from './hive.js';
import { readNotebook } from './notebook.js';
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
  /** A notebook's code cells. */
  cells?: string[];
}

/** A terminal session that opens one of Spark's shells is a session of that shell, even when saved as `.sh`. */
function languageOfTerminal(text: string): Language {
  const visited = shellsVisited(text);
  return (['python', 'scala', 'sql'] as const).find((language) => visited.has(DIALECTS[language])) ?? 'shell';
}

function readCode(file: string, language: Language, parts: readonly string[], otherFiles: readonly string[]): Script {
  const sessions = parts.map((text) => readSession(text, DIALECTS[language], otherFiles));
  const lines: string[] = [];
  const notices: LineNotice[] = [];
  for (const session of sessions) {
    notices.push(...sessionNotices(session).map(({ line, message }) => ({ line: line + lines.length, message })));
    for (const line of session.lines) lines.push(line);
  }
  if (language === 'shell') notices.push(...shellNotices(lines));
  const code = lines.join('\n');
  const launchOptions = sessions.flatMap((session) => session.launchOptions);
  const asHive = language === 'sql' && isForHive(file, parts.join('\n'), lines);
  const step = { file, language, code: language === 'scala' ? asScript(code) : code, launchOptions, asHive };
  return { step, notices };
}

/** Returns the script, or the error that keeps it from running. */
export function readScript({ name, kind, text }: Source, otherFiles: readonly string[]): Script | RunError {
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length;
    return { file: name, line, message: 'This line has a NUL character. Save the file as plain text in UTF-8.' };
  }
  if (kind !== 'notebook')
    return readCode(name, kind === 'shell' ? languageOfTerminal(text) : kind, [text], otherFiles);

  const notebook = readNotebook(text);
  if (typeof notebook === 'string') return { file: name, line: null, message: notebook };
  return { ...readCode(name, notebook.language, notebook.cells, otherFiles), cells: notebook.cells };
}
