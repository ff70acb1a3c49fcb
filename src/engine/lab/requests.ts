// What a lab may be asked. `guest/jvm/Main.scala` has a case for each.
import type { Step } from '../sources/types.js';
import type { HiveInput, JdbcInput, RunRequest } from '../types.js';
import type { COPY_LIMITS } from './messages.js';

/** What a lab can load ahead of its first run, beside HDFS and Spark. */
export type Part = 'python' | 'scala' | 'hive';

/** The content of a file or of a JDBC table follows as the request's body. */
export type GuestRequest =
  | { type: 'preload'; parts: Part[] }
  | { type: 'reset'; keep: { path: string; digest: string }[] }
  | { type: 'hdfs'; path: string; digest: string }
  | { type: 'local'; path: string }
  | ({ type: 'hive' } & HiveInput)
  | ({ type: 'jdbc' } & Omit<JdbcInput, 'csv'>)
  | { type: 'settle' }
  | { type: 'run'; steps: Step[]; mayMergePartitions: boolean }
  | { type: 'collect'; collect: RunRequest['collect']; limits: typeof COPY_LIMITS };

/** Has no answer of its own. `run` is the id of the request to stop. */
export interface StopRequest {
  type: 'stop';
  run: number;
}
