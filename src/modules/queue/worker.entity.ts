import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { LabStatus } from '../../engine/types.js';

/** A worker, as it last reported itself. */
@Entity('workers')
export class WorkerStatus {
  @PrimaryColumn('uuid')
  id!: string;

  /** `failing` means that its sandbox or Spark did not pass the self-test, which it keeps trying. */
  @Column('text')
  state!: 'starting' | 'ready' | 'failing' | 'draining';

  @Column('json', { nullable: true })
  failure!: string | null;

  @Column('integer')
  slots!: number;

  /** The users whose lab it holds. */
  @Column('text', { array: true })
  owners!: string[];

  @Column('jsonb')
  labs!: LabStatus;

  @Column('timestamptz', { select: false })
  aliveUntil?: Date;
}
