import { UsageError } from '../../settings.js';
import type { CodePlace } from '../lab/jobs/types.js';
import { storable } from '../lab/messages.js';
import type { Cell, Notice, RunError, SourceFile } from '../types.js';
import { causeOf } from './causes.js';
import { readCell } from './cell.js';
import { checkSourceFiles, kindOf, sourceOf, sourceText } from './check.js';
import { DIALECTS } from './dialects/index.js';
import { placeInCells } from './notebook.js';
import { maskLines } from './scanner.js';
import { readScript, type Script } from './script.js';
import type { Language, PreparedCell, PreparedSources } from './types.js';

export { checkSourceFile, checkSourceFiles, kindOf, SOURCE_LIMITS } from './check.js';
export { codeOf } from './code.js';
export type { PreparedSources } from './types.js';

const NOTICES_SHOWN = 20;
const CODE_SHOWN = 200;

/** Code is placed as clean UTF-8, because another file may run it. Data is placed byte for byte. */
function placedBytes(file: SourceFile): Uint8Array {
  try {
    return Buffer.from(kindOf(file.name) ? sourceText(file) : file.content);
  } catch (error) {
    if (error instanceof UsageError) return Buffer.from(file.content);
    throw error;
  }
}

function causeIn(language: Language, code: string, error: Pick<RunError, 'line' | 'message'>): string | undefined {
  const index = (error.line ?? 0) - 1;
  const line = code.split('\n')[index] ?? '';
  // In a shell script the line may be one of a here-document, which is code although the shell takes it for text.
  const masked = language === 'shell' ? maskLines(line, DIALECTS.shell)[0] : maskLines(code, DIALECTS[language])[index];
  return causeOf({ message: error.message, line, masked: masked ?? '' });
}

/** An attached file has no script, yet can fail when another file runs it. */
function explain(error: RunError, script: Script | undefined, placed: Uint8Array | undefined): RunError {
  const kind = kindOf(error.file ?? '') ?? 'shell';
  const language = script?.step.language ?? (kind === 'notebook' ? 'python' : kind);
  const code = script?.step.code ?? new TextDecoder().decode(placed);
  const cause = causeIn(language, code, error);
  const place = script?.step.cells && error.line !== null ? placeInCells(script.step.cells, error.line) : {};
  return { ...error, ...place, message: cause ? `${cause}\n${error.message}` : error.message };
}

function locate(notice: Notice, script: Script | undefined): Notice {
  if (!script?.step.cells || notice.line === null) return notice;
  const { cell, line } = placeInCells(script.step.cells, notice.line);
  return { ...notice, line, message: `Cell ${cell}: ${notice.message}` };
}

function codeAt(text: string, line: number): Pick<CodePlace, 'code'> {
  const code = text.split('\n')[line - 1]?.trim();
  return code ? { code: storable(code.slice(0, CODE_SHOWN)) } : {};
}

function placeOf(place: CodePlace, script: Script | undefined, placed: Uint8Array | undefined): CodePlace {
  if (place.line === null) return place;
  const code = codeAt(script?.step.code ?? new TextDecoder().decode(placed), place.line);
  const cells = script?.step.cells;
  return { ...place, ...(cells && placeInCells(cells, place.line)), ...code };
}

/** Turns files as learners save and paste them into plain code for the lab. */
export function prepareSources(files: readonly SourceFile[]): PreparedSources {
  checkSourceFiles(files);
  const names = files.map(({ name }) => name);
  const read = files
    .filter((file) => file.run !== false)
    .map((file) => readScript(sourceOf(file), names.toSpliced(names.indexOf(file.name), 1)));
  const scripts = read.filter((script) => 'step' in script);
  const scriptOf = (file: string | null): Script | undefined => scripts.find(({ step }) => step.file === file);
  const placed = files.map((file) => ({ name: file.name, bytes: placedBytes(file) }));
  const bytesOf = (file: string | null): Uint8Array | undefined => placed.find(({ name }) => name === file)?.bytes;
  return {
    files: placed,
    steps: scripts.map(({ step }) => step),
    notices: scripts.flatMap((script) =>
      script.notices.slice(0, NOTICES_SHOWN).map((notice) => locate({ file: script.step.file, ...notice }, script)),
    ),
    error: read.find((script) => 'message' in script) ?? null,
    explain: (error) => explain(error, scriptOf(error.file), bytesOf(error.file)),
    locate: (notice) => locate(notice, scriptOf(notice.file)),
    placeOf: (place) => placeOf(place, scriptOf(place.file), bytesOf(place.file)),
  };
}

/** The same for one cell of a cluster. */
export function prepareCell(typed: Cell): PreparedCell {
  const { language, code, notices } = readCell(typed.language, typed.code);
  return {
    cell: { language, code },
    notices,
    causeOf: (error) => causeIn(language, code, error),
    codeAt: (line) => codeAt(typed.code, line),
  };
}
