import { UsageError } from '../../settings.js';
import type { SourceFile } from '../types.js';
import { kindOf, sourceOf } from './check.js';
import { DIALECTS } from './dialects/index.js';
import { maskLines } from './scanner.js';
import { readScript } from './script.js';
import type { Language, Step } from './types.js';

/** A file, or a notebook's cell. */
type Part = Pick<Step, 'language' | 'code'>;

const LAUNCHERS: [Language, RegExp][] = [
  ['python', /^(pyspark2?|python3?|.*\.py)$/],
  ['scala', /^(spark2?-shell|.*\.scala)$/],
  ['sql', /^(spark2?-sql|hive|beeline)$/],
];

function launchedBy(script: string): Language[] {
  const words = maskLines(script, DIALECTS.shell).flatMap((line) => line.split(/[\s;|&()<>]+/));
  return LAUNCHERS.filter(([, launcher]) => words.some((word) => launcher.test(word))).map(([language]) => language);
}

/** An attached file need be neither code nor text. */
function partsOf(file: SourceFile): Part[] {
  try {
    const script = kindOf(file.name) && readScript(sourceOf(file), []);
    return script && 'step' in script ? (script.step.cells ?? [script.step]) : [];
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** A here-document or a string may hold code of another language, whose comments are known only by a line's start. */
function withoutComments({ code, language }: Part): string {
  const masks = maskLines(code, DIALECTS[language]);
  const bare = (line: string, row: number): string =>
    /^\s*(#|\/\/|--)/.test(line)
      ? ''
      : line.replace(/\S/g, (character, at: number) => (masks[row]?.[at] === ' ' ? ' ' : character));
  return code.split('\n').map(bare).join('\n');
}

/** The code in these files, without comments and what a pasted session printed, and its languages. */
export function codeOf(files: readonly SourceFile[]): { languages: Language[]; text: string } {
  const parts = files.flatMap(partsOf);
  const languages = parts.flatMap(({ language, code }) => [
    language,
    ...(language === 'shell' ? launchedBy(code) : []),
  ]);
  return { languages: [...new Set(languages)], text: parts.map(withoutComments).join('\n') };
}
