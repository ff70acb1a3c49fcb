export interface ExportedTable {
  /** Finds the rows of the user `$1`. Left out: by `user_id`. */
  where?: string;
  /** Columns that are secret. */
  omit?: string[];
}

/** Without the inputs, which are not the user's work. */
export const OWN_CLUSTER_ITEMS = `
  NOT given AND cluster_id IN (SELECT id FROM clusters WHERE user_id = $1 AND kind = 'practice')`;

/** What an export holds, by table. A test fails when a table of users' rows is in neither list. */
export const EXPORTED: Record<string, ExportedTable> = {
  users: { where: 'id = $1', omit: ['password_hash'] },
  tokens: { omit: ['hash'] },
  practice: {},
  playground_drafts: {},
  submissions: {},
  exams: {},
  exam_tasks: { where: 'exam_id IN (SELECT id FROM exams WHERE user_id = $1)' },
  extra_time: {},
  resit_places: {},
  mark_changes: { where: 'exam_id IN (SELECT id FROM exams WHERE user_id = $1)' },
  webhooks: { omit: ['secret'] },
  deliveries: { where: 'webhook_id IN (SELECT id FROM webhooks WHERE user_id = $1)' },
  problems: { where: 'author_id = $1' },
  problem_versions: { where: 'slug IN (SELECT slug FROM problems WHERE author_id = $1)' },
  shared_exams: { where: 'author_id = $1', omit: ['code'] },
  clusters: { where: `user_id = $1 AND kind <> 'check'` },
  cluster_items: { where: OWN_CLUSTER_ITEMS },
  class_members: {},
  classes: { where: 'instructor_id = $1', omit: ['code'] },
  assignments: { where: 'class_id IN (SELECT id FROM classes WHERE instructor_id = $1)' },
};

/** With the reason. */
export const NOT_EXPORTED: Record<string, string> = {
  cluster_cells: 'It is kept for a day, and what was typed is in its cluster.',
  task_editions: 'It holds the expected rows.',
  sign_in_links: 'It holds only the hash of a secret.',
};
