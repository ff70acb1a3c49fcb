import type { SparkJob } from './lab/jobs/types.js';

export type Disk = 'hdfs' | 'local';

export interface SourceFile {
  name: string;
  /** Bytes are decoded by the engine, which knows byte-order marks and UTF-16. */
  content: string | Uint8Array;
  /** False places the file in the home folder without running it. */
  run?: boolean;
}

export interface TableColumn {
  name: string;
  /** As Spark SQL spells it: `int`, `bigint`, `decimal(10,2)`. */
  type: string;
}

export interface FileInput {
  kind: 'file';
  disk: Disk;
  path: string;
  bytes: Uint8Array;
  /** Equal digests mean equal bytes, so a lab that holds them need not be sent them again. */
  digest: string;
}

/** A metastore table over files that arrive as `FileInput`s under `location`. */
export interface HiveInput {
  kind: 'hive';
  /** `database.table` */
  table: string;
  columns: TableColumn[];
  format: 'text' | 'avro' | 'parquet' | 'orc';
  delimiter: string;
  location: string;
}

export interface JdbcInput {
  kind: 'jdbc';
  /** `database.table` */
  table: string;
  columns: TableColumn[];
  /** RFC 4180, no header. Every string is quoted, and a bare empty field is null. */
  csv: Uint8Array;
  digest: string;
}

export type LabInput = FileInput | HiveInput | JdbcInput;

export interface OutputChunk {
  stream: 'stdout' | 'stderr';
  text: string;
}

export interface RunRequest {
  /** Whose code this is. A lab never serves two owners. */
  owner: string;
  inputs: LabInput[];
  /** What the lab is to hold afterwards, ready for the owner's next run. Left out: `inputs`. */
  nextInputs?: LabInput[];
  files: SourceFile[];
  /** Copied out even when the run left them as they were. A `hive` path is `database.table`. */
  collect: { kind: Disk | 'hive'; path: string }[];
  /** The number of files written matters, so no partitions may be merged to save time. */
  countsFiles?: boolean;
  /** Twice the time limit, for code that has kept to it once and must not fail for a busy machine. */
  extraTime?: boolean;
  /** A launch that YARN would refuse fails. Left out, it gets a notice, so that no right answer fails for it. */
  refusesLaunches?: boolean;
  /** Nobody will see this run, so what Spark does is not recorded. */
  withoutJobs?: boolean;
  /** Called once the lab is ready and the learner's code is about to start. */
  onStart?: () => void;
  onOutput?: (chunk: OutputChunk) => void;
  /** Aborting stops the learner's code, and the run rejects with the signal's reason. */
  signal?: AbortSignal;
}

export const RUN_STATUSES = ['ok', 'error', 'timeout', 'memory_limit', 'disk_limit', 'process_limit'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export interface RunError {
  file: string | null;
  line: number | null;
  message: string;
  /** In a notebook: the code cell, counted from 1. `line` is then inside it. */
  cell?: number;
}

/** Something that worked but is worth knowing, such as today's spelling of an old idiom. */
export interface Notice {
  file: string | null;
  line: number | null;
  message: string;
}

/** A table or a chart. */
export interface Display {
  /** Its renderings by media type, as in a notebook file. Images but SVG are in Base64. */
  data: Record<string, string>;
}

export const CELL_LANGUAGES = ['python', 'scala', 'sql'] as const;
export type CellLanguage = (typeof CELL_LANGUAGES)[number];

/** A notebook's code cell. */
export interface Cell {
  language: CellLanguage;
  code: string;
}

/** As nbformat lays it out. */
export type CellOutput =
  | { output_type: 'stream'; name: OutputChunk['stream']; text: string }
  | ({ output_type: 'display_data'; metadata: Record<string, never> } & Display)
  | ({ output_type: 'execute_result'; metadata: Record<string, never>; execution_count: number } & Display)
  | { output_type: 'error'; ename: string; evalue: string; traceback: string[] };

/** What came of a cell on a cluster. */
export interface CellResult {
  outputs: CellOutput[];
  /** How many cells its kernel had been given, with this one. */
  executionCount: number | null;
  error: Pick<RunError, 'line' | 'message'> | null;
  jobs: SparkJob[];
}

export interface Run {
  status: RunStatus;
  stdout: string;
  stderr: string;
  error: RunError | null;
  notices: Notice[];
  /** Left out when there are none. */
  displays?: Display[];
  /** In the order they ran. Reports from earlier releases lack them. */
  jobs?: SparkJob[];
}

export interface Entry {
  disk: Disk;
  path: string;
  kind: 'file' | 'directory' | 'other';
  size: number;
  bytes?: Uint8Array;
  permissions?: string;
  replication?: number;
  blockSize?: number;
}

export interface HiveTable {
  name: string;
  type: 'managed' | 'external' | 'view';
  location: string;
  format: string;
  delimiter?: string;
  header?: boolean;
  columns: TableColumn[];
  partitionBy: string[];
  partitions: string[];
  buckets?: { count: number; by: string[]; sortedBy: string[] };
}

/** What the run made or changed, and whatever `collect` named. The grader's `Snapshot` describes each field. */
export interface Written {
  entries: Entry[];
  tables: HiveTable[];
  configurations: Record<string, string>[];
  actions: { queries: { connection: number; sql: string }[]; applications: number };
}

/** Milliseconds. */
export interface RunTimings {
  /** Waiting for a lab to start or come free. */
  lab: number;
  /** Cleaning the lab and loading inputs, as far as the run had to wait for it. */
  reset: number;
  run: number;
  copyOut: number;
}

export interface RunResult {
  run: Run;
  written: Written;
  timings: RunTimings;
}

export interface Limits {
  runSeconds: number;
  memoryBytes: number;
  diskBytes: number;
  processes: number;
}

export interface LabStatus {
  starting: number;
  spare: number;
  /** Owned by a learner and not running anything. */
  idle: number;
  busy: number;
}

/** Runs learners' code. `run` rejects only for a fault of the platform, never for what the code did. */
export interface Labs {
  /** The most labs there can be at once. */
  readonly capacity: number;
  run(request: RunRequest): Promise<RunResult>;
  /** Resolves once a lab has proved the sandbox, Spark and HDFS on a small job, or rejects with why it could not. */
  ready(): Promise<void>;
  /** Gets a lab ready for a run that is likely to come. Returns at once. */
  warm(owner: string, inputs?: LabInput[]): void;
  /** The owners whose lab is alive. */
  owners(): string[];
  status(): LabStatus;
  close(): Promise<void>;
}
