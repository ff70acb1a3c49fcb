import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { SubmittedFile } from '../queue/submission.entity.js';

/** Where one learner stands with one problem, besides their submissions. */
@Entity('practice')
export class Practice {
  @PrimaryColumn('uuid')
  userId!: string;

  @PrimaryColumn('text')
  problemSlug!: string;

  @Column('integer', { default: 0 })
  hintsShown!: number;

  @Column('timestamptz', { nullable: true })
  gaveUpAt!: Date | null;

  @Column('json', { nullable: true })
  draft!: SubmittedFile[] | null;

  @Column('timestamptz', { nullable: true })
  draftUpdatedAt!: Date | null;
}
