import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ShelfColumns } from '../drafts/shelf.js';

/** The notebook that belongs to no problem. It outlasts a reset of the cluster. */
@Entity('playground_drafts')
export class PlaygroundDraft implements ShelfColumns {
  @PrimaryColumn('uuid')
  userId!: string;

  @Column('json')
  shelf!: ShelfColumns['shelf'];

  @Column('integer')
  shelfRevision!: number;
}
