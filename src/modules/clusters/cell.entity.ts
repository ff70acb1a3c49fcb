import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Cell, CellResult } from '../../engine/types.js';
import type { State } from '../submissions/submission.entity.js';

/** Code that was sent to a cluster's kernel. It is kept only long enough for its sender to fetch what came of it. */
@Entity('cluster_cells')
export class ClusterCell implements Cell, CellResult {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  clusterId!: string;

  @Column('text')
  language!: Cell['language'];

  @Column('text')
  code!: string;

  @Column('text', { default: 'queued' })
  state!: State;

  /** The cluster's, when a lab took the cell on. It is never run in another, which would not have its variables. */
  @Column('integer', { nullable: true })
  epoch!: number | null;

  @Column('json')
  outputs!: CellResult['outputs'];

  @Column('integer', { nullable: true })
  executionCount!: number | null;

  @Column('json', { nullable: true })
  error!: CellResult['error'];

  @Column('json')
  jobs!: CellResult['jobs'];

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
