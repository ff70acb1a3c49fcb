import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Recipe } from '../../bank/types.js';

/** The edition of the data that one task was given on an exam's cluster. It goes when that cluster does. */
@Entity('task_editions')
export class TaskEdition {
  @PrimaryColumn('uuid')
  examId!: string;

  @PrimaryColumn('integer')
  number!: number;

  /** The one that was sat, whatever a regrade does. */
  @Column('uuid')
  problemVersionId!: string;

  /** Null for the installed edition. */
  @Column('json', { nullable: true })
  recipe!: Recipe | null;

  @Column('text')
  inputsDigest!: string;

  /** Where the task's work is left, each as `disk:/path/`. */
  @Column('text', { array: true })
  outputFolders!: string[];

  /** The expected rows of each output, serialised and deflated. */
  @Column('bytea')
  packedRows!: Buffer;
}
