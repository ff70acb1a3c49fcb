import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A data set as every process that shares the database is to have it. */
@Entity('imported_data')
export class ImportedData {
  @PrimaryColumn('text')
  name!: string;

  @Column('text')
  digest!: string;

  /** Null stands for the generated data. */
  @Column('bytea', { nullable: true })
  content!: Buffer | null;

  @Column('timestamptz')
  importedAt!: Date;
}
