import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import type { ColumnRequirement, Row } from '../../grader/types.js';
import { shortName, type Table, TABLES } from '../data/tables.js';
import { mistakeIn, type Origin, ProblemError } from '../errors.js';
import type { Column, Query } from '../types.js';
import { differenceOf } from './alike.js';
import { guardQuery, type Parsed } from './guard.js';
import { LIMITS, type RowOrder } from './job.js';
import { asText, cellFrom, converted, DUCKDB_TYPES, identifier, literal, naturalType } from './sql-types.js';

const LONGEST_ERROR = 2000;
const MONEY = 'DECIMAL(12,2)';

/** One thread makes the order of rows repeatable. No temporary directory means nothing spills to the disk. */
const OPTIONS = {
  threads: '1',
  memory_limit: `${LIMITS.queryMiB}MiB`,
  temp_directory: '',
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  allow_community_extensions: 'false',
  default_null_order: 'nulls_first_on_asc_last_on_desc',
};

export interface Relation {
  /** As SQL refers to it. */
  name: string;
  columns: Column[];
}

const schemaOf = (table: Table): string => table.name.slice(0, -shortName(table).length - 1);

export const isSqlError = (error: unknown): boolean => /^[\w ]+ Error: /.test((error as Error).message);

/** Turns DuckDB's "Binder Error: … LINE 3: …" into a mistake on that line of the author's file. */
function placed(error: unknown, query: Origin): ProblemError {
  if (error instanceof ProblemError) return error;
  const message = (error as Error).message.slice(0, LONGEST_ERROR);
  if (/Out of Memory/i.test(message))
    return mistakeIn(query, `The SQL needs more than ${LIMITS.queryMiB} MiB of memory.`);
  const [, line = '1'] = /^LINE (\d+):/m.exec(message) ?? [];
  const cause = message.split(/^LINE \d+:/m)[0]!.replace(/^[\w ]+ Error: /, '');
  return mistakeIn(
    { file: query.file, line: query.line && query.line + Number(line) - 1 },
    cause.trim().replace(/\s*\n\s*/g, ' '),
  );
}

/** A DuckDB in memory, made for one job. Tables are loaded first; after `lock` it reaches no file and no setting. */
export class Database {
  private bytesRead = 0;
  private results = 0;

  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly connection: DuckDBConnection,
  ) {}

  static async open(): Promise<Database> {
    const instance = await DuckDBInstance.create(':memory:', OPTIONS);
    const connection = await instance.connect();
    const schemas = [...new Set(TABLES.map(schemaOf))];
    await connection.run(schemas.map((schema) => `CREATE SCHEMA ${schema};`).join(''));
    await connection.run(
      `SET search_path = 'main,${schemas.join()}'; SET TimeZone = 'UTC'; SET Calendar = 'gregorian'`,
    );
    // A perfect hash gives groups in key order however the input is shuffled, which would hide ties from the audit.
    await connection.run('SET perfect_ht_threshold = 0');
    return new Database(instance, connection);
  }

  close(): void {
    this.connection.closeSync();
    this.instance.closeSync();
  }

  /** Without a file the table is empty, and is there for DuckDB to suggest when a name is misspelt. */
  async loadTable({ name, columns }: Table, file?: string): Promise<void> {
    const types = columns.map(({ name, type }) => [identifier(name), type === 'double' ? MONEY : DUCKDB_TYPES[type]]);
    await this.connection.run(`CREATE TABLE ${name} (${types.map((pair) => pair.join(' ')).join()})`);
    if (!file) return;
    await this.connection.run(
      `COPY ${name} FROM ${literal(file.replace(/[*?[]/g, '[$&]'))} (FORMAT csv, AUTO_DETECT false, HEADER false,
         DELIMITER ${columns.length > 1 ? "','" : "'\t'"}, QUOTE '"', ESCAPE '"', ALLOW_QUOTED_NULLS false)`,
    );
  }

  async loadRows(name: string, columns: Column[], rows: Row[]): Promise<Relation> {
    await this.connection.run(`CREATE TABLE main."$text" (${columns.map((_, at) => `c${at} VARCHAR`).join()})`);
    const appender = await this.connection.createAppender('$text', 'main');
    for (const row of rows) {
      for (const cell of row) {
        if (cell === null) appender.appendNull();
        else appender.appendVarchar(String(cell));
      }
      appender.endRow();
    }
    appender.closeSync();
    const scaleAt = (at: number): number =>
      rows.reduce((scale, row) => Math.max(scale, String(row[at]).split('.')[1]?.length ?? 0), 0);
    const values = columns.map(({ name, type }, at) => {
      return `c${at}::${type === 'decimal' ? `DECIMAL(38,${scaleAt(at)})` : DUCKDB_TYPES[type]} AS ${identifier(name)}`;
    });
    const table = `main.${identifier(name)}`;
    await this.connection.run(`CREATE TABLE ${table} AS SELECT ${values.join()} FROM "$text"; DROP TABLE "$text"`);
    return { name: table, columns };
  }

  async lock(): Promise<void> {
    await this.connection.run('SET enable_external_access = false; SET lock_configuration = true');
  }

  async reorder(table: string, order: RowOrder): Promise<void> {
    const key = order === 'reversed' ? '-rowid' : `hash(rowid, ${literal(`${order} ${table}`)})`;
    await this.connection.run(`CREATE OR REPLACE TABLE ${table} AS FROM ${table} ORDER BY ${key}`);
  }

  /** Runs an author's SQL into a table with the `declared` columns, or else with the ones it has. */
  async evaluate(query: Query, declared?: Column[], name = `$result${++this.results}`): Promise<Relation> {
    try {
      guardQuery(query, await this.parse(query.sql));
      await this.connection.run(`CREATE OR REPLACE TABLE main."$raw" AS ${query.sql}`);
      const shape = await this.connection.run('FROM "$raw" LIMIT 0');
      const given = shape.columnNames().map((name, at) => ({ name, duckType: shape.columnType(at).toString() }));
      const columns = declared ?? given.map(({ name, duckType }) => ({ name, type: naturalType(duckType) }));
      if (columns.length !== given.length) {
        const list = (all: { name: string }[]): string => `${all.length} (${all.map(({ name }) => name).join(', ')})`;
        throw mistakeIn(query, `The number of columns is ${list(given)}, but problem.yaml lists ${list(columns)}.`);
      }
      const values = columns.map((column, at) => {
        return `${converted(identifier(given[at]!.name), given[at]!.duckType, column)} AS ${identifier(column.name)}`;
      });
      const table = `main.${identifier(name)}`;
      const made = await this.connection.run(`CREATE TABLE ${table} AS SELECT ${values.join()} FROM "$raw"`);
      await this.connection.run('DROP TABLE "$raw"');
      if (Number((await made.getRows())[0]?.[0]) > LIMITS.rows) {
        throw mistakeIn(query, `The SQL gives more than ${LIMITS.rows.toLocaleString('en')} rows.`);
      }
      return { name: table, columns };
    } catch (error) {
      throw placed(error, query);
    }
  }

  async parse(sql: string): Promise<Parsed> {
    const json = await this.text(`SELECT json_serialize_sql(${literal(sql)})`);
    // A place in the text that is not known is a number too large for JavaScript to give back.
    return JSON.parse(json, (key, value: unknown) => (key === 'query_location' ? undefined : value)) as Parsed;
  }

  unparse(tree: unknown): Promise<string> {
    return this.text(`SELECT json_deserialize_sql(${literal(JSON.stringify(tree))})`);
  }

  /** Keeps what `work` did only if it answers true. */
  async transaction(work: () => Promise<boolean>): Promise<boolean> {
    await this.run('BEGIN');
    const isKept = await work();
    await this.run(isKept ? 'COMMIT' : 'ROLLBACK');
    return isKept;
  }

  async count({ name }: Relation): Promise<number> {
    return Number(await this.text(`SELECT count(*) FROM ${name}`));
  }

  /** Whether the two have the same rows, in any order and with the room that the columns give to numbers. */
  async alike(a: Relation, b: Relation, columns: ColumnRequirement[]): Promise<boolean> {
    if ((await this.count(a)) !== (await this.count(b))) return false;
    return Number(await this.text(`SELECT count(*) FROM (${differenceOf(a.name, b.name, columns)})`)) === 0;
  }

  /** Equal for the same rows in any order. */
  async fingerprint({ name, columns }: Relation): Promise<string> {
    const row = columns.map((column) => identifier(column.name)).join();
    return this.text(
      `SELECT count(*) || ' ' || coalesce(sum(md5_number_lower(to_json(row(${row}))::VARCHAR)), 0) FROM ${name}`,
    );
  }

  /** Starts the count towards the limit on rows brought out afresh. */
  resetBytesRead(): void {
    this.bytesRead = 0;
  }

  async drop({ name }: Relation): Promise<void> {
    await this.connection.run(`DROP TABLE ${name}`);
  }

  /** `origin` is blamed when the rows are too many to bring out. */
  async read({ name, columns }: Relation, origin: Origin, orderBy: string[] = []): Promise<Row[]> {
    const values = columns.map(asText).join();
    const order = orderBy.length > 0 ? `ORDER BY ${orderBy.join()}` : '';
    try {
      const size = `SELECT coalesce(sum(strlen(concat(${values})) + ${columns.length}), 0)::VARCHAR FROM ${name}`;
      this.bytesRead += Number(await this.text(size));
      if (this.bytesRead > LIMITS.resultMiB * 2 ** 20) {
        throw mistakeIn(origin, `The rows come to more than ${LIMITS.resultMiB} MiB.`);
      }
      // One JSON text a row crosses into JavaScript faster than its values one by one.
      const [lines = []] = await (
        await this.connection.run(`SELECT to_json([${values}]) FROM ${name} ${order}`)
      ).getColumns();
      return lines.map((json) =>
        (JSON.parse(json as string) as (string | null)[]).map((text, at) => cellFrom(text, columns[at]!.type)),
      );
    } catch (error) {
      throw placed(error, origin);
    }
  }

  /** For our own SQL. An author's goes through `evaluate`. */
  async run(sql: string): Promise<void> {
    await this.connection.run(sql);
  }

  /** The first value that our own SQL gives. */
  async text(sql: string): Promise<string> {
    return String((await this.connection.runAndReadAll(sql)).getRows()[0]?.[0]);
  }
}
