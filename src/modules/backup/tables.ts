import type { EntityManager } from 'typeorm';

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** Read from the catalogue, so that a table added by a later migration is never forgotten. */
export function lastingTables(manager: EntityManager): Promise<Table[]> {
  return manager.query(`
    SELECT c.relname AS name,
      json_agg(json_build_object('name', a.attname, 'type', format_type(a.atttypid, a.atttypmod)) ORDER BY a.attnum) AS columns
    FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r' AND c.relpersistence = 'p'
      AND c.relname <> 'migrations' AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
    GROUP BY c.relname ORDER BY c.relname`);
}
