import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { escapeIdentifier as quote } from 'pg';
import type { EntityManager } from 'typeorm';
import { UsageError } from '../../settings.js';
import { SharedData } from '../data/shared-data.js';
import { databaseExists, withDatabase } from '../database/database.js';
import { FORMAT, type Line, type RowCounts } from './archive.js';
import { lastingTables } from './tables.js';

/** Few, since one row may hold megabytes. */
const ROWS_A_FETCH = 50;

async function* dump(manager: EntityManager, counts: RowCounts): AsyncGenerator<Line> {
  await manager.query(`SET LOCAL datestyle = 'ISO'; SET LOCAL intervalstyle = 'postgres'`);
  const migrations = await manager.query<{ name: string }[]>('SELECT name FROM migrations ORDER BY id');
  yield { format: FORMAT, migrations: migrations.map(({ name }) => name) };
  for (const { name, columns } of await lastingTables(manager)) {
    yield { table: name, columns: columns.map((column) => column.name) };
    const cells = columns.map((column) => `${quote(column.name)}::text`).join(', ');
    await manager.query(`DECLARE dump NO SCROLL CURSOR FOR SELECT ARRAY[${cells}] AS cells FROM ${quote(name)}`);
    let rows: { cells: (string | null)[] }[];
    do {
      rows = await manager.query(`FETCH ${ROWS_A_FETCH} FROM dump`);
      counts[name] = (counts[name] ?? 0) + rows.length;
      yield* rows.map((row) => row.cells);
    } while (rows.length === ROWS_A_FETCH);
    await manager.query('CLOSE dump');
  }
  const sequences = await manager.query<{ name: string; value: string }[]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'`,
  );
  yield { sequences: Object.fromEntries(sequences.map(({ name, value }) => [name, value])) };
}

async function* asText(lines: AsyncIterable<Line>): AsyncGenerator<string> {
  for await (const line of lines) yield `${JSON.stringify(line)}\n`;
}

/** Writes one consistent snapshot of the database, while the server runs or not. */
export async function backup(file: string): Promise<RowCounts> {
  if (existsSync(file)) throw new UsageError(`${file} exists already. Give the backup a new name.`);
  if (!existsSync(dirname(file))) throw new UsageError(`There is no folder ${dirname(file)}.`);
  if (!databaseExists()) throw new UsageError('There is no database to back up. Check SPARRING_HOME or DATABASE_URL.');
  const counts: RowCounts = {};
  const partial = `${file}.partial-${process.pid}`;
  try {
    await withDatabase(
      async ({ source, isEmbedded }) => {
        // Data that was imported while no server ran has not reached the database yet.
        if (isEmbedded) await new SharedData(source).sync();
        await source.transaction('REPEATABLE READ', (manager) =>
          pipeline(
            asText(dump(manager, counts)),
            createGzip(),
            createWriteStream(partial, { mode: 0o600, flush: true }),
          ),
        );
      },
      // A backup taken just before an upgrade must hold the database as it was.
      { migrate: false },
    );
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
  return counts;
}
