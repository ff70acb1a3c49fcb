import { basename } from 'node:path';
import { isCommand, shell } from './dialects/shell.js';
import { Scanner } from './scanner.js';

export interface Command {
  script: string;
  lineCount: number;
  /** It stood behind a terminal's prompt, so the lines after it may be what it printed. */
  prompted: boolean;
}

/** A command that opens a shell to type in. */
export interface Launch {
  program: string;
  options: string[];
}

const SETTINGS = /^([A-Z_]+=\S+ +)+/;
const LAUNCHER = /^(?:sudo +)?(?:\S*bin\/)?(pyspark2?|spark2?-(shell|sql|submit)|hive|beeline|mysql)(?=[\s;]|$)/;
const WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\$\(\([^)]{0,80}\)\)|\\.|[^\s"'\\])+/g;

/** A word that the code above has used as a name, such as `hive` or `head`, is that name and no command. */
export function isBareCommand(line: string, names: ReadonlySet<string>): boolean {
  const command = line
    .replace(SETTINGS, '')
    .replace(/^\S*bin\/|\\$/g, '')
    .trimEnd();
  const word = /^\w+(?= |$)(?! +(--|dfs |fs ))/.exec(command)?.[0];
  return isCommand(command) && !(word && names.has(word));
}

/** The shell command that starts in `line`, after any prompt, with its further lines. */
export function readCommand(line: string, ahead: (distance: number) => string | undefined): Command {
  const prompt = shell.prompt.exec(line)?.[0] ?? '';
  const first = line.slice(prompt.length).trim();
  const scanner = new Scanner(shell);
  const parts = [first];
  scanner.read(first);
  while (scanner.inStatement) {
    const next = ahead(parts.length)?.replace(shell.continuationPrompt, '').trimEnd();
    if (next === undefined) break;
    scanner.read(next);
    parts.push(next);
  }
  return { script: parts.join('\n'), lineCount: parts.length, prompted: prompt !== '' };
}

function splitWords(text: string): string[] {
  const unquote = (word: string): string =>
    word.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/g, (_, ...[double, single, escaped]: (string | undefined)[]) =>
      String(double?.replace(/\\(["\\$])/g, '$1') ?? single ?? escaped),
    );
  const words = text.replace(/\\\n/g, ' ').match(WORD) ?? [];
  const end = words.findIndex((word) => /^(#|;|\||&|\d?>)/.test(word));
  return (end < 0 ? words : words.slice(0, end)).map(unquote);
}

/**
 * Reads a command that starts the shell in which the code around it was typed.
 * One that brings code of its own, or names another of the learner's files, is an ordinary command.
 */
export function launchOf(script: string, otherFiles: readonly string[]): Launch | undefined {
  const command = script.replace(SETTINGS, '');
  const [launcher, program] = LAUNCHER.exec(command) ?? [];
  if (!launcher || !program) return undefined;
  const words = splitWords(command.slice(launcher.length).replace(/;\s*$/, ''));
  const bringsCode = (word: string): boolean => /^(-[BNs]*[ef]($|\w+ )|<|--(help$|version$|execute))/.test(word);
  const submitsAnother = program.endsWith('submit') && words.some((word) => otherFiles.includes(basename(word)));
  if (submitsAnother || words.some(bringsCode)) return undefined;
  // Beeline's options only say which Hive to connect to, and there is one.
  return program === 'beeline' ? { program: 'hive', options: [] } : { program, options: words };
}
