import { basename } from 'node:path';
import { isCommand, shell } from './dialects/shell.js';
import { Scanner } from './scanner.js';

export interface Command {
  script: string;
  lineCount: number;
  /** It stood behind a terminal's prompt, so the lines after it may be what it printed. */
  prompted: boolean;
}

const SETTINGS = /^([A-Z_]+=\S+ +)+/;
const LAUNCHER = /^(\S*bin\/)?(pyspark2?|spark2?-(shell|sql|submit)|hive)(?=\s|$)/;
const WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\$\(\([^)]{0,80}\)\)|\\.|[^\s"'\\])+/g;

/** A word that the code above has used as a name, such as `hive` or `head`, is that name and no command. */
function isBareCommand(line: string, names: ReadonlySet<string>): boolean {
  const command = line
    .replace(SETTINGS, '')
    .replace(/^\S*bin\/|\\$/g, '')
    .trimEnd();
  const word = /^\w+(?= |$)(?! +(--|dfs |fs ))/.exec(command)?.[0];
  return isCommand(command) && !(word && names.has(word));
}

/** The shell command that starts at `lines[start]`, with its further lines. */
export function commandAt(
  lines: readonly string[],
  start: number,
  names: ReadonlySet<string>,
  escape?: RegExp,
): Command | undefined {
  const line = lines[start] ?? '';
  const prompt = shell.prompt.exec(line)?.[0] ?? '';
  const marker = prompt || (escape?.exec(line)?.[0] ?? '');
  const first = line.slice(marker.length).trim();
  if (!marker && !isBareCommand(first, names)) return undefined;

  const scanner = new Scanner(shell);
  const parts = [first];
  scanner.read(first);
  while (scanner.inStatement && start + parts.length < lines.length) {
    const next = (lines[start + parts.length] ?? '').replace(shell.continuationPrompt, '').trimEnd();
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
 * The arguments of a command that starts the shell in which the code around it was typed.
 * One that brings code of its own, or names another of the learner's files, is an ordinary command.
 */
export function launchArguments(script: string, otherFiles: readonly string[]): string[] | undefined {
  const command = script.replace(SETTINGS, '');
  const launcher = LAUNCHER.exec(command);
  if (!launcher) return undefined;
  const words = splitWords(command.slice(launcher[0].length).replace(/;\s*$/, ''));
  const bringsCode = (word: string): boolean => /^(-[ef]$|<|--(help|version)$)/.test(word);
  const submitsAnother = launcher[2]?.endsWith('submit') && words.some((word) => otherFiles.includes(basename(word)));
  return submitsAnother || words.some(bringsCode) ? undefined : words;
}
