import type { ColumnType, Compression, Format, OutputRequirement, PathRequirement, Row } from '../grader/types.js';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The exam's areas. A mock exam draws from each. */
export const AREAS = ['transform', 'analysis', 'metastore', 'configuration'] as const;
export type Area = (typeof AREAS)[number];

export const LANGUAGES = ['python', 'scala', 'sql', 'shell'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A problem's folder, by relative path. The same map is read from disk, sent over HTTP and stored. */
export type ProblemFiles = ReadonlyMap<string, Uint8Array>;

export interface Input {
  place: { kind: 'hdfs' | 'local' | 'hive' | 'jdbc'; path: string };
  /** Where the rows come from: a data set's table, SQL over such tables, or a file in the problem's folder. */
  source: { table: string } | { sql: string } | { file: string };
  /** What the expected SQL calls these rows, when they are not simply a data set's table. */
  name?: string;
  format: Format;
  compression: Compression;
  delimiter: string;
  header: boolean;
  files: number;
}

export interface Pitfall {
  sql: string;
  hint: string;
}

export interface Output extends OutputRequirement {
  expectedSql: string;
  pitfalls: Pitfall[];
}

export interface Solution {
  name: string;
  language: Language;
  content: string;
}

export interface Problem {
  slug: string;
  /** Changes whenever any of the problem's files does. */
  digest: string;
  files: ProblemFiles;
  title: string;
  difficulty?: Difficulty;
  area?: Area;
  topics: string[];
  minutes?: number;
  /** The author's `statement.md`, without the rendered sections. */
  scenario: string;
  hints: string[];
  explanation?: string;
  inputs: Input[];
  outputs: Output[];
  paths: PathRequirement[];
  configuration: Record<string, string>;
  solutions: Solution[];
}

export interface InputPreview {
  place: Input['place'];
  format: Format;
  compression: Compression;
  delimiter: string;
  header: boolean;
  columns: { name: string; type: ColumnType }[];
  rowCount: number;
  rows: Row[];
  /** The first lines as they stand in the file, for text and JSON. */
  lines?: string[];
}
