import type { SourceFile } from '../types.js';
import { checkSourceFiles, kindOf, sourceText } from './check.js';
import type { PreparedSources, Step } from './types.js';

export { checkSourceFiles, RUNNABLE_EXTENSIONS, SOURCE_LIMITS } from './check.js';
export type { Language, PreparedSources, Step } from './types.js';

/** Turns files as learners save them into plain code for the lab. */
export function prepareSources(files: readonly SourceFile[]): PreparedSources {
  checkSourceFiles(files);
  const steps = files.flatMap((file): Step[] => {
    const language = kindOf(file.name);
    if (file.run === false || !language || language === 'notebook') return [];
    return [{ file: file.name, language, code: sourceText(file), launchOptions: [] }];
  });
  return {
    files: files.map(({ name, content }) => ({ name, bytes: Buffer.from(content) })),
    steps,
    notices: [],
    error: null,
    explain: (error) => error,
    locate: (notice) => notice,
  };
}
