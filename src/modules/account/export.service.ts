import { StringDecoder } from 'node:string_decoder';
import { Injectable } from '@nestjs/common';
import { escapeIdentifier as quote } from 'pg';
import { DataSource } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { Blobs } from '../clusters/blobs.js';
import type { ClusterItem } from '../clusters/cluster.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import { Embargo } from '../problems/embargo.js';
import { EXPORTED, type ExportedTable, OWN_CLUSTER_ITEMS } from './exported-tables.js';

const EXPORTS: Rate = { what: 'exports in an hour', limit: 20, seconds: 3600 };
const KEYS_A_PAGE = 1000;
/** Few, since one row may hold megabytes. */
const ROWS_A_FETCH = 5;

interface Column {
  name: string;
  isKey: boolean;
}

const COLUMNS = `
  SELECT attname AS name, attnum = ANY(indkey) AS "isKey" FROM pg_attribute JOIN pg_index ON indrelid = attrelid
  WHERE attrelid = $1::regclass AND indisprimary AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const CLOSED_SLUGS = 'SELECT problem_slug FROM closed_problems WHERE user_id = $1';
const CLOSED_EXAMS = `SELECT exam_id FROM exam_tasks WHERE problem_slug IN (${CLOSED_SLUGS})`;

/** Goes by the names of columns, so that a table added later keeps back what an exam closes without being told to. */
function openRows(table: string, columns: Column[]): string[] {
  const closed: Record<string, string> = { slug: CLOSED_SLUGS, problem_slug: CLOSED_SLUGS, exam_id: CLOSED_EXAMS };
  if (table === 'exams') closed.id = CLOSED_EXAMS;
  return columns.flatMap(({ name }) => (closed[name] ? `(${name} IN (${closed[name]})) IS NOT TRUE` : []));
}

const listOf = (columns: Column[]): string => columns.map(({ name }) => quote(name)).join(', ');

/** Writes all that a user has as one JSON document. It holds no connection while it waits for a slow reader. */
@Injectable()
export class ExportService {
  constructor(
    private readonly database: DataSource,
    private readonly embargo: Embargo,
    private readonly blobs: Blobs,
    private readonly limiter: RateLimiter,
  ) {}

  async open(user: User): Promise<AsyncIterable<string>> {
    await this.limiter.take(EXPORTS, user.id);
    return this.document(user);
  }

  private async *document({ id }: User): AsyncGenerator<string> {
    yield `{"format":"sparring-export-1","exportedAt":"${new Date().toISOString()}"`;
    for (const [name, table] of Object.entries(EXPORTED)) {
      yield `,\n"${name}":[`;
      let separator = '\n';
      for await (const row of this.rows(id, name, table)) {
        yield separator + row;
        separator = ',\n';
      }
      yield ']';
    }
    yield* this.clusterContents(id);
    const withheld = [...(await this.embargo.of(id)).problems.keys()].sort();
    yield `,\n"withheld":${JSON.stringify(withheld)}}\n`;
  }

  /** The bytes that `cluster_items` names. One file may be too large to hold. */
  private async *clusterContents(userId: string): AsyncGenerator<string> {
    const files = await this.database.query<Pick<ClusterItem, 'digest'>[]>(
      `SELECT DISTINCT digest FROM cluster_items WHERE digest IS NOT NULL AND ${OWN_CLUSTER_ITEMS}`,
      [userId],
    );
    yield ',\n"cluster_contents":[';
    for (const [index, { digest }] of files.entries()) {
      // Carries over the bytes at the end of a part that do not fill a group of three.
      const base64 = new StringDecoder('base64');
      yield `${index > 0 ? ',' : ''}\n{"digest":${JSON.stringify(digest)},"base64":"`;
      for await (const part of this.blobs.stream(digest!)) yield base64.write(part);
      yield `${base64.end()}"}`;
    }
    yield ']';
  }

  private async *rows(userId: string, name: string, table: ExportedTable): AsyncGenerator<string> {
    const { where = 'user_id = $1', omit = [] } = table;
    const columns = await this.database.query<Column[]>(COLUMNS, [name]);
    const key = listOf(columns.filter(({ isKey }) => isKey));
    const given = `SELECT ${key} FROM json_populate_recordset(NULL::${name}, $2)`;
    const pageOfKeys = `
      SELECT row_to_json(page)::text AS key FROM (
        SELECT ${key} FROM ${name} WHERE (${where}) AND (${key}) > ALL (${given}) ORDER BY ${key} LIMIT ${KEYS_A_PAGE}
      ) page`;
    // What is closed is decided by the statement that reads the rows, so an exam that starts meanwhile is seen.
    const fetch = `
      SELECT row_to_json(shown)::text AS row FROM (
        SELECT ${listOf(columns.filter((column) => !omit.includes(column.name)))} FROM ${name}
        WHERE ${[`(${where})`, `(${key}) IN (${given})`, ...openRows(name, columns)].join(' AND ')} ORDER BY ${key}
      ) shown`;
    const query = <Row>(sql: string, keys: { key: string }[]): Promise<Row[]> =>
      this.database.query(sql, [userId, `[${keys.map(({ key }) => key).join()}]`]);

    let keys: { key: string }[] = [];
    do {
      keys = await query(pageOfKeys, keys.slice(-1));
      for (let at = 0; at < keys.length; at += ROWS_A_FETCH) {
        for (const { row } of await query<{ row: string }>(fetch, keys.slice(at, at + ROWS_A_FETCH))) yield row;
      }
    } while (keys.length === KEYS_A_PAGE);
  }
}
