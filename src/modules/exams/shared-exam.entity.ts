import {
  Column,
  CreateDateColumn,
  Entity,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  ViewColumn,
  ViewEntity,
} from 'typeorm';
import type { Blueprint } from './draw.js';
import type { ExamMode } from './exam.entity.js';

/** An exam that an instructor sets. Each learner who starts it with its code gets an `Exam` of their own. */
@Entity('shared_exams')
export class SharedExam {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  authorId!: string;

  @Column('text')
  code!: string;

  @Column('text')
  title!: string;

  @Column('text', { default: 'files' })
  mode!: ExamMode;

  /** The same for everyone. Null when each learner gets a draw to `blueprint`. */
  @Column('text', { array: true, nullable: true })
  problems!: string[] | null;

  @Column('json', { nullable: true })
  blueprint!: Blueprint | null;

  @Column('integer')
  durationSeconds!: number;

  /** For everyone. What single learners get on top is a `TimeGrant`. */
  @Column('integer', { default: 0 })
  extraSeconds!: number;

  @Column('integer')
  passMark!: number;

  @Column('timestamptz', { nullable: true })
  opensAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  closesAt!: Date | null;

  /** Null when it was never said. The exam then holds if it has a `closesAt`. */
  @Column('boolean', { nullable: true })
  holdReview!: boolean | null;

  /** For a resit, which only those with a `ResitPlace` may start: the exam that it follows. */
  @Column('uuid', { nullable: true })
  resitOf!: string | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}

/** The extra time of one learner. */
@Entity('extra_time')
export class TimeGrant {
  @PrimaryColumn('uuid')
  sharedExamId!: string;

  @PrimaryColumn('uuid')
  userId!: string;

  @Column('integer')
  seconds!: number;
}

@Entity('resit_places')
export class ResitPlace {
  @PrimaryColumn('uuid')
  sharedExamId!: string;

  @PrimaryColumn('uuid')
  userId!: string;
}

/** A shared exam that keeps its answers back, because someone may still start it or is still writing. */
@ViewEntity('held_exams', { synchronize: false })
export class HeldExam {
  @ViewColumn()
  id!: string;
}
