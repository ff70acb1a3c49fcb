import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import type { ShelfColumns } from '../drafts/shelf.js';
import { ProblemVersion } from '../problems/problem.entity.js';
import type { ExamResult } from './scoring.js';

export const EXAM_STATES = ['running', 'grading', 'finished'] as const;
export const EXAM_KINDS = ['mock', 'drill', 'shared'] as const;
export const EXAM_MODES = ['files', 'cluster'] as const;
export type ExamMode = (typeof EXAM_MODES)[number];

/** One learner's sitting. Whoever changes it or its tasks holds the lock on this row. */
@Entity('exams')
export class Exam {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  userId!: string;

  @Column('uuid', { nullable: true })
  sharedExamId!: string | null;

  @Column('text')
  kind!: (typeof EXAM_KINDS)[number];

  @Column('text', { default: 'files' })
  mode!: ExamMode;

  /** Of the imported data that an exam on a cluster started with. Null for the generated data. */
  @Column('text', { nullable: true })
  dataDigest!: string | null;

  @Column('json', { select: false })
  notepad!: string;

  @Column('text')
  title!: string;

  @Column('integer')
  passMark!: number;

  @Column('text')
  state!: (typeof EXAM_STATES)[number];

  @Column('timestamptz')
  startedAt!: Date;

  @Column('timestamptz')
  deadline!: Date;

  /** When the learner finished, or else the deadline. */
  @Column('timestamptz', { nullable: true })
  endedAt!: Date | null;

  /** When the learner first opened the review, and with it the solutions. */
  @Column('timestamptz', { nullable: true })
  reviewedAt!: Date | null;

  /** The task that the learner is looking at, if their client says. */
  @Column('integer', { nullable: true })
  currentTask!: number | null;

  @Column('integer')
  regrades!: number;

  @Column('json', { nullable: true })
  result!: ExamResult | null;

  /** The instructor's. */
  @Column('text', { nullable: true })
  comment!: string | null;
}

@Entity('exam_tasks')
export class ExamTask {
  @PrimaryColumn('uuid')
  examId!: string;

  @PrimaryColumn('integer')
  number!: number;

  @Column('text')
  problemSlug!: string;

  /** The version published when the exam started. Only a regrade changes it. */
  @Column('uuid')
  problemVersionId!: string;

  /** Only there when a query asks for it. */
  @ManyToOne(() => ProblemVersion, { persistence: false })
  @JoinColumn({ name: 'problem_version_id' })
  version!: Relation<ProblemVersion>;

  @Column('boolean', { default: false })
  flagged!: boolean;

  @Column('double precision', { default: 0 })
  secondsSpent!: number;

  @Column('json')
  shelf!: ShelfColumns['shelf'];

  @Column('integer')
  shelfRevision!: number;

  /** The submission that counts. */
  @Column('uuid', { nullable: true })
  submissionId!: string | null;

  @Column('text', { nullable: true })
  submittedDigest!: string | null;

  /** Null when the learner submitted nothing, even if their draft was graded. */
  @Column('timestamptz', { nullable: true })
  submittedAt!: Date | null;
}

/** An instructor's word on a task, over the grader's. Rows are only added, and the last for a task counts. */
@Entity('mark_changes')
export class MarkChange {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  examId!: string;

  @Column('integer')
  taskNumber!: number;

  /** Null goes back to the grader's verdict. */
  @Column('boolean', { nullable: true })
  passed!: boolean | null;

  @Column('text')
  reason!: string;

  @Column('uuid')
  authorId!: string;
}
