import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The uses counted against one limit, for one key, in the present window. */
@Entity('rate_limits')
export class RateLimit {
  @PrimaryColumn('text')
  bucket!: string;

  @Column('integer')
  used!: number;

  @Column('timestamptz')
  resetsAt!: Date;
}
