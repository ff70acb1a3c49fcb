import { Column, CreateDateColumn, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';

@Entity('classes')
export class Class {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  instructorId!: string;

  @Column('text')
  name!: string;

  @Column('text')
  code!: string;

  @Column('boolean', { default: true })
  joinable!: boolean;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}

/** A real name is kept here and not on the account, so that no class can change it for another, or read it there. */
@Entity('class_members')
export class Member {
  @PrimaryColumn('uuid')
  classId!: string;

  @PrimaryColumn('uuid')
  userId!: string;

  @Column('text')
  name!: string;

  @Column('text', { nullable: true })
  email!: string | null;

  @Column('text', { nullable: true })
  studentId!: string | null;

  /** The one that the class list asked for, which may have been taken. */
  @Column('text', { nullable: true })
  listedUsername!: string | null;

  /** This class's list made the account. */
  @Column('boolean', { default: false })
  madeByRoster!: boolean;

  @CreateDateColumn({ type: 'timestamptz' })
  joinedAt!: Date;
}

@Entity('assignments')
export class Assignment {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  classId!: string;

  @Column('text')
  title!: string;

  @Column('text', { array: true })
  problems!: string[];

  @Column('timestamptz', { nullable: true })
  dueAt!: Date | null;

  /** A pass that was only checked on the learner's cluster does not count. */
  @Column('boolean', { default: false })
  requiresFile!: boolean;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
