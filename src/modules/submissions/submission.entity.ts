import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { CheckName } from '../../grader/types.js';
import type { Report, Scratch } from '../../judge/types.js';

export const STATES = ['queued', 'running', 'done', 'faulted', 'cancelled'] as const;
export type State = (typeof STATES)[number];

export const SOURCES = ['files', 'cluster'] as const;

export const hasEnded = (state: State): boolean => state !== 'queued' && state !== 'running';

/** The notification topic for any change to one submission. */
export const topicOf = (id: string): string => `submission:${id}`;

export interface SubmittedFile {
  name: string;
  content: string;
  run?: boolean;
  encoding?: 'utf8' | 'base64';
}

/** Work for a lab. A `submission` is graded, a `run` is not, and a `verification` proves a version of a problem. */
@Entity('submissions')
export class Submission {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  kind!: 'submission' | 'run' | 'verification';

  @Column('uuid')
  userId!: string;

  @Column('text', { nullable: true })
  problemSlug!: string | null;

  @Column('uuid', { nullable: true })
  problemVersionId!: string | null;

  /** Exam work goes first, and an exam's submission is tried again after a fault for as long as it takes. */
  @Column('uuid', { nullable: true })
  examId!: string | null;

  @Column('integer', { nullable: true })
  taskNumber!: number | null;

  /** From a `cluster`, its one file is the commands typed, and what is graded is `clusterId`. */
  @Column('text', { default: 'files' })
  source!: (typeof SOURCES)[number];

  @Column('uuid', { nullable: true })
  clusterId!: string | null;

  @Column('json')
  files!: SubmittedFile[];

  @Column('json')
  fileNames!: string[];

  @Column('text', { nullable: true })
  idempotencyKey!: string | null;

  /** Tells a retry from another request that reuses the key. */
  @Column('text', { nullable: true })
  requestDigest!: string | null;

  @Column('text', { nullable: true })
  requestId!: string | null;

  @Column('text', { default: 'queued' })
  state!: State;

  /** Goes up each time a worker begins it. That worker may write only while the number stands. */
  @Column('integer', { default: 0 })
  attempt!: number;

  /** Of the platform. Counted here, since a job and its own count may be lost. */
  @Column('integer', { default: 0 })
  faults!: number;

  /** The worker that last began it, or in whose own queue its job waits. */
  @Column('uuid', { nullable: true })
  workerId!: string | null;

  @Column('text', { nullable: true })
  verdict!: Report['verdict'] | null;

  /** Each name once. */
  @Column('text', { array: true, default: '{}' })
  failedChecks!: CheckName[];

  @Column('json', { nullable: true })
  report!: Report | null;

  @Column('json', { nullable: true })
  scratch!: Scratch | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;

  @Column('timestamptz', { nullable: true })
  claimedAt!: Date | null;

  /** When the lab was ready and the learner's code began. */
  @Column('timestamptz', { nullable: true })
  startedAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  finishedAt!: Date | null;
}
