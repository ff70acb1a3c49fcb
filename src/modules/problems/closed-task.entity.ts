import { ViewColumn, ViewEntity } from 'typeorm';

/** A task of an exam that is running, being graded or held. The view is the one definition of what exams close. */
@ViewEntity('closed_problems', { synchronize: false })
export class ClosedTask {
  @ViewColumn()
  userId!: string;

  @ViewColumn()
  examId!: string;

  @ViewColumn({ name: 'problem_slug' })
  slug!: string;

  @ViewColumn({ name: 'problem_version_id' })
  versionId!: string;

  @ViewColumn()
  isRunning!: boolean;

  /** Its shared exam keeps the answers back while others may be writing. */
  @ViewColumn()
  isHeld!: boolean;
}
