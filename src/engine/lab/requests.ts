// What a lab may be asked. `guest/jvm/Main.scala` has a case for each.
import type { Step } from '../sources/types.js';
import type { Disk, Entry, HiveInput, JdbcInput, RunRequest } from '../types.js';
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
  | ({ type: 'jdbc' } & Omit<JdbcInput, 'kind' | 'csv'>)
  | { type: 'settle' }
  | { type: 'run'; steps: Step[]; mayMergePartitions: boolean; watchesJobs: boolean; refusesLaunches: boolean }
  | { type: 'collect'; collect: RunRequest['collect']; limits: typeof COPY_LIMITS }
  | ({ type: 'cluster' } & ClusterRequest);

/** For a lab that holds a cluster. `guest/jvm/cluster/Cluster.scala` has a case for each. */
export type ClusterRequest =
  | { action: 'begin' | 'halt' | 'read-metastore' | 'place-metastore' }
  | { action: 'applications' | 'admit-launches' }
  | { action: 'kill-application'; application: string }
  | { action: 'survey'; limit: number }
  | { action: 'read'; disk: Disk; path: string; limit: number }
  | { action: 'place'; disk: Disk; path: string; kind: Entry['kind'] }
  | { action: 'remove'; disk: Disk; path: string }
  | { action: 'drop-table'; table: string };

/** Has no answer, and overtakes requests. `allow` lets the process print so many bytes more. */
export type ChannelOrder = { channel: number } & (
  { action: 'open'; command: string[] } | { action: 'allow'; bytes: number } | { action: 'input' | 'close' }
);

/** Has no answer of its own. `run` is the id of the request to stop. */
export interface StopRequest {
  type: 'stop';
  run: number;
}
