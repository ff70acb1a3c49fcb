import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Lets one socket in. A browser cannot give a WebSocket a header, and a token is too lasting to send any other way. */
@Entity('cluster_tickets')
export class Ticket {
  @PrimaryColumn('text')
  hash!: string;

  /** The socket lives no longer than this token. */
  @Column('uuid')
  tokenId!: string;

  @Column('timestamptz')
  expiresAt!: Date;
}
