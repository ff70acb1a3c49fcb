import type {
  AnswerKey,
  ExpectedOutput,
  ColumnType,
  Compression,
  Disk,
  Format,
  Method,
  OutputRequirement,
  PathRequirement,
  Row,
} from '../grader/types.js';
import type { Stated } from './data/reading/notations/types.js';

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The exam's areas. A mock exam draws from each. */
export const AREAS = ['transform', 'analysis', 'metastore', 'configuration'] as const;
export type Area = (typeof AREAS)[number];

export const LANGUAGES = ['python', 'scala', 'sql', 'shell'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A problem's folder, by relative path. The same map is read from disk, sent over HTTP and stored. */
export type ProblemFiles = ReadonlyMap<string, Uint8Array>;

export interface Column {
  name: string;
  type: ColumnType;
  /** An input's array or struct type, as Spark spells it. `type` is then `string`, and a cell holds the value as JSON. */
  nested?: string;
}

/** An author's SQL, and where it starts, so that an error in it can be placed. */
export interface Query {
  sql: string;
  file: string;
  line: number;
}

export interface Layout {
  format: Format;
  compression: Compression;
  delimiter: string;
  header: boolean;
  files: number;
}

export interface Input extends Layout {
  /** `path` is absolute, or `database.table`. */
  place: { kind: 'hdfs' | 'local' | 'hive' | 'jdbc'; path: string };
  /** The path names one file, not a directory of part files. */
  asFile: boolean;
  /** Where the rows come from: a data set's table, SQL over such tables, or a file in the problem's folder. */
  source: { table: string; line: number } | Query | ({ upload: string } & Stated);
  /** What the expected SQL calls these rows, when they are not simply a data set's table. */
  name?: string;
  /** Left out: as the source has them. */
  columns?: Column[];
  /** What the statement adds about this input. */
  note?: string;
  /** False: the learner must look at the files to find their layout. */
  described: boolean;
}

export interface Pitfall {
  query: Query;
  hint: string;
}

export interface Output extends OutputRequirement {
  expected: Query;
  pitfalls: Pitfall[];
}

export interface Solution {
  name: string;
  language: Language;
  content: string;
}

/** Rows that an author puts into the unseen edition, to make a rule of the statement matter. */
export interface Plant {
  /** `update` changes some columns of the rows that its first column finds. */
  how: 'update' | 'replace';
  /** An input's name, or a table's full name. */
  target: string;
  /** A file is read as the input's own is. */
  source: Query | { upload: string };
  rule?: string;
}

export interface UnseenPlan {
  /** False: only the plants change the rows. */
  varied: boolean;
  plants: Plant[];
  /** Why each of these mutants is no mistake, by its name. */
  alsoRight: Map<string, string>;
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
  method: Method;
  /** The settings of `configuration` whose values the learner is not told. */
  workOut: string[];
  solutions: Solution[];
  /** Left out: code is run on the installed edition alone. */
  unseen?: UnseenPlan;
}

export interface InputPreview {
  place: Input['place'];
  format: Format;
  compression: Compression;
  delimiter: string;
  header: boolean;
  columns: Column[];
  rowCount: number;
  rows: Row[];
  /** The first lines as they stand in the file, for text and JSON. */
  lines?: string[];
  /** Some field of delimited text is in double quotes. */
  quoted?: boolean;
  /** False: the delimiter, header, columns and rows are left blank, for the learner to find. */
  described?: boolean;
}

/** What a lab is given. The engine's `LabInput` describes each field. */
export type PlacedInput =
  | { kind: 'file'; disk: Disk; path: string; bytes: Uint8Array; digest: string }
  | {
      kind: 'hive';
      table: string;
      columns: { name: string; type: string }[];
      format: 'text' | 'avro' | 'parquet' | 'orc';
      delimiter: string;
      location: string;
    }
  | { kind: 'jdbc'; table: string; columns: { name: string; type: string }[]; csv: Uint8Array; digest: string };

/** One edition of a problem's data: what a lab is given, and what the run is held to. */
export interface ProblemEdition {
  inputs: PlacedInput[];
  key: AnswerKey;
  /** Left out: the installed edition. */
  recipe?: Recipe;
}

/** How an unseen edition is made from the installed one. */
export interface Recipe {
  seed: string;
  /** The share of rows that take values from other rows. */
  varied: number;
  /** The share of the large tables that is kept. Below 1 it is a sample. */
  kept: number;
  /** Makes it a personal edition. `figures` are the ids of the rows that any of the sitting's statements may mean. */
  personal?: { figures: number[]; planted: boolean };
}

export interface BuiltUnseen {
  inputs: PlacedInput[];
  previews: InputPreview[];
  outputs: ExpectedOutput[];
  /** What its planted rows put to the test. */
  rules: string[];
  /** Its answer is not that of the installed edition. */
  differs: boolean;
}

export interface UnseenEdition extends ProblemEdition, Pick<BuiltUnseen, 'rules' | 'differs'> {
  recipe: Recipe;
}

/** An expected query with one small mistake in it, on one edition. */
export interface Mutant {
  name: string;
  /** Its rows are not the right ones. */
  shows: boolean;
  rowCount: number;
}

/** The grader's judgement of whether two sets of rows are the same answer. */
export type SameRows = (requirement: OutputRequirement, a: Row[], b: Row[]) => boolean;

export interface Audit {
  /** Reasons not to publish the problem. */
  findings: string[];
  /** The problem works, but is weaker than it looks: a default satisfies a requirement by luck, for one. */
  warnings: string[];
}

export interface DataStatus {
  source: 'generated' | 'imported';
  digest: string;
  /** `usualRows` is the size of the generated table, which is the real one's. */
  tables: { name: string; rows: number; usualRows: number }[];
}
