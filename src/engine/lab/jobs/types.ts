export const JOB_STATUSES = ['succeeded', 'failed', 'stopped'] as const;
/** A stage is skipped when an earlier job left its shuffle, or its own job ended first. */
export const STAGE_STATUSES = [...JOB_STATUSES, 'skipped'] as const;

/** `packed`: the exam's partitions, in fewer tasks. `merged`: fewer partitions from the shuffle on. */
export const SHORTCUTS = ['packed', 'merged'] as const;

export interface Flow {
  /** Null where Spark counts batches instead: in Python's shuffles, and from the cache. */
  rows: number | null;
  bytes: number;
}

export interface Stage {
  id: number;
  /** The stages whose shuffles it reads. */
  parents: number[];
  steps: string[];
  status: (typeof STAGE_STATUSES)[number];
  /** What the lab ran. */
  tasks: number;
  /** Where the lab saved time: how, and the most tasks that the exam's cluster would have run. */
  shortcut: { kind: (typeof SHORTCUTS)[number]; examTasks: number } | null;
  milliseconds: number | null;
  read: Flow | null;
  shuffleRead: Flow | null;
  shuffleWritten: Flow | null;
  written: Flow | null;
  /** Of what each partition read. The median leaves the empty ones out. */
  skew: { partitions: number; empty: number; unit: 'rows' | 'bytes'; median: number; max: number } | null;
}

/** A learner's line. In a notebook, `line` is inside `cell`. */
export interface CodePlace {
  file: string | null;
  line: number | null;
  cell?: number;
  code?: string;
}

export interface SparkJob extends CodePlace {
  /** From 1. A gap means that jobs were left out. */
  number: number;
  description: string;
  status: (typeof JOB_STATUSES)[number];
  milliseconds: number | null;
  stages: Stage[];
  /** On the last job of a query. */
  plan: string | null;
  /** A path or a table, and why the job left this many files there. */
  output: { place: string; files: number; why: string[] } | null;
}
