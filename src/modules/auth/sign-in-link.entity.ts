import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A user has one at most, so a new link voids the last. */
@Entity('sign_in_links')
export class SignInLink {
  @PrimaryColumn('uuid')
  userId!: string;

  /** SHA-256 of the secret. */
  @Column('text', { select: false })
  hash!: string;

  @Column('timestamptz')
  expiresAt!: Date;
}
