import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { OutputChunk } from '../../engine/types.js';

/** What one attempt printed within a moment. */
@Entity('live_output')
export class OutputBatch {
  @PrimaryColumn('uuid')
  submissionId!: string;

  @PrimaryColumn('integer')
  attempt!: number;

  @PrimaryColumn('integer')
  position!: number;

  @Column('json')
  chunks!: OutputChunk[];
}
