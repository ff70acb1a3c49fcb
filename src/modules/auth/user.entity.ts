import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Role } from './roles.js';

/** Stands as the author of what deleted instructors left. Nobody can register its name. */
export const FORMER_USER = { id: '00000000-0000-4000-8000-000000000000', username: 'a former instructor' };

@Entity('users')
export class User {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  username!: string;

  /** Null until the user has chosen a password through a sign-in link. */
  @Column('text', { select: false, nullable: true })
  passwordHash!: string | null;

  @Column('text')
  role!: Role;

  @Column('timestamptz', { nullable: true })
  disabledAt!: Date | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
