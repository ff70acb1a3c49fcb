export const FORMATS = ['text', 'json', 'avro', 'parquet', 'orc', 'sequence'] as const;
export type Format = (typeof FORMATS)[number];

export const COMPRESSIONS = ['none', 'gzip', 'snappy', 'deflate', 'zlib', 'bzip2', 'lz4', 'lzo', 'zstd', 'xz'] as const;
export type Compression = (typeof COMPRESSIONS)[number];

export const COLUMN_TYPES = [
  'string',
  'int',
  'long',
  'float',
  'double',
  'decimal',
  'boolean',
  'date',
  'timestamp',
] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

/**
 * One value. Whatever a JavaScript number would change is a string: a decimal, a long beyond 2^53,
 * a date (`2013-07-25`) and a timestamp (`2013-07-25 00:00:00`, in UTC, with a fraction only when it has one).
 */
export type Cell = string | number | boolean | null;
export type Row = Cell[];

export type Disk = 'hdfs' | 'local';

export interface Place {
  kind: Disk | 'hive';
  /** An absolute path, or `database.table`. */
  path: string;
}

export interface ColumnRequirement {
  name: string;
  type: ColumnType;
  tolerance?: number;
  /** The value must be rounded to this many decimals. */
  decimals?: number;
  /** Spaces at the ends of a string are part of the answer, so a text output may not trim them. */
  padded?: boolean;
}

export interface SortKey {
  column: string;
  descending: boolean;
}

export interface Buckets {
  count: number;
  by: string[];
  sortedBy: string[];
}

export interface OutputRequirement {
  place: Place;
  format: Format;
  delimiter: string;
  header: boolean;
  /** Left out: any. */
  compression?: Compression;
  /** The number of part files, in each directory when the output is partitioned. Left out: any. */
  files?: number;
  partitionBy: string[];
  /** Partition columns included. */
  columns: ColumnRequirement[];
  orderBy: SortKey[];
  /** Whether the order runs across all part files or only inside each. */
  orderWithin: 'output' | 'file';
  /** For a Hive table. Left out: either kind. */
  tableType?: 'managed' | 'external';
  /** For a Hive table: the HDFS directory that holds its files. Left out: any. */
  tableLocation?: string;
  /** For a Hive table. Left out: with or without. */
  buckets?: Buckets;
}

/** A demand on a path that is not about rows: a saved script, a deleted directory, a permission. */
export interface PathRequirement {
  disk: Disk;
  path: string;
  exists: boolean;
  /** Octal, such as `640`. */
  permissions?: string;
  replication?: number;
  /** In bytes. */
  blockSize?: number;
  /** The path is a text file that holds each of these. */
  contains?: string[];
}

/** The rows of a typical wrong answer, and what to tell a learner who gives it. */
export interface PitfallRows {
  hint: string;
  rows: Row[];
}

export interface ExpectedOutput {
  requirement: OutputRequirement;
  /** In the order of `requirement.columns`. */
  rows: Row[];
  pitfalls: PitfallRows[];
}

/** A MySQL table that must be read in pieces, each over a connection of its own. */
export interface SplitRead {
  /** `database.table` */
  table: string;
  /** At least this many. */
  connections: number;
  /** Left out: any. */
  column?: string;
}

/** How the work must be done, as far as a lab can see it. */
export interface Method {
  splitReads: SplitRead[];
  sparkSubmit: boolean;
}

/** Everything a submission is held to. */
export interface AnswerKey {
  outputs: ExpectedOutput[];
  paths: PathRequirement[];
  /** Spark settings that a context of the run must have had, such as `spark.executor.memory: 512m`. */
  configuration: Record<string, string>;
  method?: Method;
  /** Those of them whose values the learner is to work out, and a report must not tell. */
  workOut?: string[];
}

export interface Entry {
  disk: Disk;
  /** Absolute. */
  path: string;
  /** `other` is a link, a pipe or a device, which is never followed or read. */
  kind: 'file' | 'directory' | 'other';
  size: number;
  /** Left out when the file was listed but not copied. */
  bytes?: Uint8Array;
  permissions?: string;
  replication?: number;
  /** In bytes. */
  blockSize?: number;
}

export interface HiveTable {
  /** `database.table`, in lower case. */
  name: string;
  type: 'managed' | 'external' | 'view';
  /** A path in HDFS, with no scheme or host. */
  location: string;
  /** One of `FORMATS` (Spark's CSV counts as `text`), or else the provider's own name. */
  format: string;
  delimiter?: string;
  header?: boolean;
  /** Partition columns last. Types as Spark SQL spells them: `bigint`, `decimal(10,2)`. */
  columns: { name: string; type: string }[];
  partitionBy: string[];
  /** The directories of the partitions that the metastore knows. */
  partitions: string[];
  buckets?: Buckets;
}

/** What a run did that its files cannot show. */
export interface Actions {
  /** What MySQL was asked, with the values of any parameters. */
  queries: { connection: number; sql: string }[];
  /** The number started by `spark-submit`. */
  applications: number;
}

/** What a run left behind. */
export interface Snapshot {
  entries: Entry[];
  tables: HiveTable[];
  /** The settings of each Spark context the run used. Left out when the files were written elsewhere. */
  configurations?: Record<string, string>[];
  /** Left out when the files were written elsewhere. */
  actions?: Actions;
  /** The files were written elsewhere, so a Hive table is graded by the files at its usual place. */
  withoutMetastore?: boolean;
}

export const LANGUAGES = ['python', 'scala', 'sql', 'shell'] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Code {
  languages: Language[];
  text: string;
}

/** An input of the problem, as the lab was given it. */
export interface InputFiles {
  /** A path, or `database.table`. */
  place: string;
  /** Empty when the statement leaves them for the learner to find. */
  columns: { name: string; type: string }[];
  delimiter: string;
  header: boolean;
  files: { name: string; bytes: Uint8Array }[];
}

/** What helps to explain a failure. It never decides a verdict, and is not looked at when every check passes. */
export interface Clues {
  code: () => Code;
}

export const CHECK_NAMES = [
  'location',
  'format',
  'compression',
  'files',
  'partitioning',
  'schema',
  'records',
  'order',
  'permissions',
  'configuration',
  'method',
  'unseen',
] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

export interface NearMatch {
  expected: Row;
  actual: Row;
  /** Indexes of the cells that differ. */
  differing: number[];
}

/** How the rows written differ from the rows expected: full counts, and a few samples of each kind. */
export interface RowDifference {
  columns: string[];
  expectedCount: number;
  actualCount: number;
  missingCount: number;
  extraCount: number;
  missing: Row[];
  extra: Row[];
  near: NearMatch[];
}

export interface CheckResult {
  /** The output's path or table name. */
  output: string;
  check: CheckName;
  status: 'passed' | 'failed' | 'skipped';
  message?: string;
  hint?: string;
  difference?: RowDifference;
}

/** One data file, or the part files of one directory, read for display. */
export interface Inspection {
  format: string;
  compression: string;
  files: number;
  rowCount: number;
  columns: { name: string; type: string }[];
  rows: unknown[][];
}
