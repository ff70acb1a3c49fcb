import {
  Column,
  CreateDateColumn,
  Entity,
  JoinColumn,
  ManyToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
} from 'typeorm';
import type { Relation } from 'typeorm';
import type { Area, Difficulty } from '../../bank/types.js';
import type { Format } from '../../grader/types.js';

@Entity('problems')
export class StoredProblem {
  @PrimaryColumn('text')
  slug!: string;

  /** Null for a bundled problem. */
  @Column('uuid', { nullable: true })
  authorId!: string | null;

  /** The version that learners get. Null until one is proven. */
  @Column('integer', { nullable: true })
  publishedNumber!: number | null;

  @Column('timestamptz', { nullable: true })
  retiredAt!: Date | null;

  @ManyToOne(() => ProblemVersion, { persistence: false })
  @JoinColumn([
    { name: 'slug', referencedColumnName: 'slug' },
    { name: 'published_number', referencedColumnName: 'number' },
  ])
  published?: Relation<ProblemVersion> | null;
}

export const VERSION_STATES = ['verifying', 'proven', 'rejected'] as const;

/** A problem's folder at one time. Its files never change, so a report keeps its meaning after an edit. */
@Entity('problem_versions')
export class ProblemVersion {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  slug!: string;

  @Column('integer')
  number!: number;

  @Column('text')
  digest!: string;

  /** Base64, by path. */
  @Column('json', { select: false })
  files!: Record<string, string>;

  @Column('text')
  state!: (typeof VERSION_STATES)[number];

  /** Its author wants it proven, and not yet published. */
  @Column('boolean', { default: false })
  isHeld!: boolean;

  @Column('json')
  findings!: string[];

  @Column('json')
  warnings!: string[];

  // The rest repeats what the files say, for listing and searching.

  @Column('text')
  title!: string;

  @Column('text', { nullable: true })
  difficulty!: Difficulty | null;

  @Column('text', { nullable: true })
  area!: Area | null;

  @Column('text', { array: true })
  topics!: string[];

  @Column('text', { array: true })
  formats!: Format[];

  @Column('integer', { nullable: true })
  minutes!: number | null;

  @Column('text', { select: false })
  searchText!: string;

  /** Null in a version that an earlier release stored, until a server starts. */
  @Column('text', { select: false, nullable: true })
  searchTerms!: string | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
