import { Column, CreateDateColumn, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { Facts, Item } from '../../engine/cluster/types.js';

/** A problem whose inputs a cluster has been given. */
export interface AddedProblem {
  slug: string;
  digest: string;
  /** Those of its inputs, each as `kind:path`. */
  places: string[];
  /** Milliseconds since 1970. */
  at: number;
  /** It may require a launch that YARN would refuse. */
  ownCluster?: boolean;
}

/** A learner's lasting files and tables. A `check` is a copy of their `practice` cluster, kept until it is graded. */
@Entity('clusters')
export class Cluster implements Facts {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  userId!: string;

  @Column('text')
  kind!: 'practice' | 'exam' | 'check';

  @Column('uuid', { nullable: true })
  examId!: string | null;

  /** The worker that last took it up, until that lets it go. */
  @Column('uuid', { nullable: true })
  workerId!: string | null;

  /** Goes up when a lab takes it up, and when it is taken away. A lab may save only while the number stands. */
  @Column('integer', { default: 0 })
  epoch!: number;

  /** Of the data sets that it was furnished from. Null until it first starts. */
  @Column('text', { nullable: true })
  dataDigest!: string | null;

  @Column('json')
  problems!: AddedProblem[];

  @Column('json')
  tables!: Facts['tables'];

  @Column('json')
  givenTables!: Facts['givenTables'];

  @Column('json')
  configurations!: Facts['configurations'];

  @Column('json')
  actions!: Facts['actions'];

  @Column('json')
  typed!: Facts['typed'];

  @Column('double precision', { default: 0 })
  usedBytes!: number;

  @Column('text', { nullable: true })
  warning!: string | null;

  @Column('timestamptz', { nullable: true })
  savedAt!: Date | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}

@Entity('cluster_items')
export class ClusterItem implements Item {
  @PrimaryColumn('uuid')
  clusterId!: string;

  @PrimaryColumn('text')
  disk!: Item['disk'];

  @PrimaryColumn('text')
  path!: string;

  @Column('text')
  kind!: Item['kind'];

  @Column('integer')
  size!: number;

  @Column('text', { nullable: true })
  digest!: string | null;

  @Column('boolean')
  given!: boolean;

  @Column('json')
  attributes!: Item['attributes'];
}
