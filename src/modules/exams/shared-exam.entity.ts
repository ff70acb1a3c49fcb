import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Blueprint } from './draw.js';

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

  /** The same for everyone. Null when each learner gets a draw to `blueprint`. */
  @Column('text', { array: true, nullable: true })
  problems!: string[] | null;

  @Column('json', { nullable: true })
  blueprint!: Blueprint | null;

  @Column('integer')
  durationSeconds!: number;

  /** For everyone. What single learners get on top is in the `extra_time` table. */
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

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
