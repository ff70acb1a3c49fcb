import type { AnswerKey } from '../grader/types.js';
import type {
  Audit,
  DataStatus,
  InputPreview,
  Language,
  PlacedInput,
  Problem,
  ProblemFiles,
  SameRows,
} from './types.js';

export declare function parseProblem(slug: string, files: ProblemFiles): Problem;
export declare function readProblemFolder(folder: string): Promise<Problem>;
export declare function findProblem(slugOrFolder: string): Promise<Problem>;
export declare function bundledProblems(): Promise<Problem[]>;
export declare function bundledSlugs(): Promise<string[]>;
export declare function starterCode(problem: Problem): Record<Language, string>;
export declare function readRetailDb(folder: string, options?: { encoding?: string }): Promise<Uint8Array>;

export declare class DataSets {
  constructor(home: string);
  pinned(): Promise<DataSets>;
  digest(): Promise<string>;
  status(): Promise<DataStatus>;
  answerKey(problem: Problem, options?: { shuffled?: boolean }): Promise<AnswerKey>;
  inputs(problem: Problem): Promise<PlacedInput[]>;
  previews(problem: Problem): Promise<InputPreview[]>;
  statement(problem: Problem): Promise<string>;
  audit(problem: Problem, sameRows: SameRows): Promise<Audit>;
  exportImported(): Promise<Uint8Array | null>;
  install(bundle: Uint8Array | null): Promise<void>;
}
