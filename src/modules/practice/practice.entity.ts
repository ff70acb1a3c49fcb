import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ShelfColumns } from '../drafts/shelf.js';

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

  /** When a hint was first shown, or the problem given up. */
  @Column('timestamptz', { nullable: true })
  helpedAt!: Date | null;

  @Column('json')
  shelf!: ShelfColumns['shelf'];

  @Column('integer')
  shelfRevision!: number;
}
