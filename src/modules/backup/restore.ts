import { escapeIdentifier as quote } from 'pg';
import { type EntityManager, MigrationExecutor } from 'typeorm';
import { UsageError } from '../../settings.js';
import { SharedData } from '../data/shared-data.js';
import { withDatabase } from '../database/database.js';
import { lock } from '../database/lock.js';
import { type Line, readArchive, type RowCounts } from './archive.js';
import { lastingTables, type Table } from './tables.js';

const BATCH = { rows: 500, characters: 8 * 2 ** 20 };

type Cells = (string | null)[];

async function assertUnused(manager: EntityManager): Promise<void> {
  const others = await manager.query<unknown[]>(
    `SELECT FROM pg_stat_activity WHERE datname = current_database()
     AND application_name ~ '^sparring-[0-9a-f]+$' AND application_name <> current_setting('application_name')`,
  );
  if (others.length) throw new UsageError('Sparring is running on this database. Stop it first.');
  const hasUsers = (await lastingTables(manager)).some(({ name }) => name === 'users');
  if (hasUsers && (await manager.query<unknown[]>('SELECT FROM users LIMIT 1')).length) {
    throw new UsageError('This database has accounts in it. Restore into a new SPARRING_HOME or an empty database.');
  }
}

/** Leaves empty tables, laid out as they were when the backup was made. */
async function rebuildSchema(executor: MigrationExecutor, names: string[]): Promise<void> {
  while ((await executor.getExecutedMigrations()).length) await executor.undoLastMigration();
  const known = await executor.getPendingMigrations();
  for (const name of names) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw new UsageError(`A newer Sparring made this backup (${name}). Upgrade this one.`);
    await executor.executeMigration(migration);
  }
}

/** Tables arrive in name order, so the keys between them are checked once all are in. */
async function withoutForeignKeys<Result>(manager: EntityManager, work: () => Promise<Result>): Promise<Result> {
  const keys = await manager.query<{ owner: string; name: string; definition: string }[]>(
    `SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`,
  );
  for (const { owner, name } of keys) await manager.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${quote(name)}`);
  const result = await work();
  for (const { owner, name, definition } of keys) {
    await manager.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${quote(name)} ${definition}`);
  }
  return result;
}

async function insert(manager: EntityManager, { name, columns }: Table, rows: Cells[]): Promise<void> {
  const tuples = rows.map((_, row) => columns.map((_, column) => `$${row * columns.length + column + 1}`).join());
  const casts = columns.map(({ type }, index) => `column${index + 1}::${type}`).join();
  await manager.query(
    `INSERT INTO ${quote(name)} (${columns.map((column) => quote(column.name)).join()}) OVERRIDING SYSTEM VALUE
     SELECT ${casts} FROM (VALUES (${tuples.join('), (')})) batch`,
    rows.flat(),
  );
}

function findTable(tables: Table[], name: string, columnNames: string[]): Table {
  const table = tables.find((candidate) => candidate.name === name);
  const columns = columnNames.flatMap((wanted) => table?.columns.find((column) => column.name === wanted) ?? []);
  if (columns.length === columnNames.length) return { name, columns };
  throw new UsageError(`The backup has a table "${name}" that is not laid out as Sparring's.`);
}

async function load(manager: EntityManager, lines: AsyncIterable<Line>): Promise<RowCounts> {
  const tables = await lastingTables(manager);
  const counts: RowCounts = {};
  const batch: Cells[] = [];
  let characters = 0;
  let table: Table | undefined;
  let isComplete = false;
  const flush = async (): Promise<void> => {
    if (!table) return;
    counts[table.name] = (counts[table.name] ?? 0) + batch.length;
    if (batch.length) await insert(manager, table, batch.splice(0));
    characters = 0;
  };
  for await (const line of lines) {
    if (Array.isArray(line)) {
      batch.push(line);
      characters += line.reduce((sum, cell) => sum + (cell?.length ?? 0), 0);
      if (batch.length >= BATCH.rows || characters >= BATCH.characters) await flush();
      continue;
    }
    await flush();
    if ('table' in line) table = findTable(tables, line.table, line.columns);
    if ('sequences' in line) {
      for (const [name, value] of Object.entries(line.sequences)) {
        await manager.query('SELECT setval($1, $2)', [quote(name), value]);
      }
      isComplete = true;
    }
  }
  if (!isComplete) throw new UsageError('The backup is cut short.');
  return counts;
}

/** Fills an unused database from a backup, in one transaction: on any error nothing has changed. */
export async function restore(file: string): Promise<RowCounts> {
  const lines = readArchive(file);
  const first = await lines.next();
  if (first.done || !('format' in first.value)) throw new UsageError(`${file} is not a Sparring backup.`);
  const { migrations } = first.value;
  return withDatabase(
    async ({ source }) => {
      const counts = await source.transaction(async (manager) => {
        await lock(manager, 'migrations');
        await assertUnused(manager);
        const executor = new MigrationExecutor(source, manager.queryRunner);
        await rebuildSchema(executor, migrations);
        const loaded = await withoutForeignKeys(manager, () => load(manager, lines));
        await executor.executePendingMigrations();
        return loaded;
      });
      await new SharedData(source).adopt();
      return counts;
    },
    { migrate: false },
  );
}
