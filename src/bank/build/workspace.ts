import { UsageError } from '../../settings.js';
import { Cache } from '../cache.js';
import { tableFile } from '../data/edition.js';
import { readUpload } from '../data/reading/upload.js';
import { findTable, type Table, TABLES } from '../data/tables.js';
import { mistakeIn } from '../errors.js';
import { tablesIn } from '../problem/dependencies.js';
import type { Column, Input, Query } from '../types.js';
import { Database, type Relation } from './database.js';
import { type Job, LIMITS, type RowOrder } from './job.js';
import { identifier, literal } from './sql-types.js';

/** A locked database that holds the data sets' tables and a problem's inputs, for one job. */
export class Workspace {
  readonly warnings = new Map<Input, string[]>();
  /** Those that have their rows. */
  readonly tables: Table[] = [];
  private readonly relations = new Map<Input, Relation>();
  private queried: Table[] = [];

  constructor(
    readonly database: Database,
    private readonly job: Job,
    private readonly announce: (query: Query | null) => void,
  ) {}

  /** Only the tables that the inputs and `queries` mention get their rows, and any `others`. */
  async load(inputs: Input[], queries: Query[], others: Table[] = []): Promise<void> {
    this.queried = tablesIn(queries);
    const used = [...tablesIn(inputs.map(({ source }) => source)), ...this.queried, ...others];
    const cache = new Cache(this.job.cacheFolder);
    for (const table of TABLES) {
      const isUsed = used.includes(table);
      await this.database.loadTable(table, isUsed ? await tableFile(cache, this.job.edition, table) : undefined);
      if (isUsed) this.tables.push(table);
    }
    await this.database.lock();
    for (const input of inputs) await this.derive(input);
  }

  async derive(input: Input, source = input.source): Promise<void> {
    const name = input.name ?? `$input${this.job.problem.inputs.indexOf(input)}`;
    this.relations.set(input, await this.relationFor(input, source, name));
  }

  /** Leaves the data sets' tables alone, with no input to hide them. */
  async dropInputs(): Promise<void> {
    for (const relation of this.relations.values()) {
      if (!this.tables.some((table) => table === relation)) await this.database.drop(relation);
    }
    this.relations.clear();
  }

  relationOf(input: Input): Relation {
    return this.relations.get(input)!;
  }

  async evaluate(query: Query, declared?: Column[], name?: string): Promise<Relation> {
    this.announce(query);
    const relation = await this.database.evaluate(query, declared, name);
    this.announce(null);
    return relation;
  }

  async reorder(order: RowOrder): Promise<void> {
    for (const { name } of this.readable()) await this.database.reorder(name, order);
  }

  /** As Spark holds it. */
  async storeMoneyAsDoubles(): Promise<void> {
    for (const { name, columns } of this.readable()) {
      for (const column of columns.filter(({ type }) => type === 'double')) {
        await this.database.run(`ALTER TABLE ${name} ALTER ${identifier(column.name)} TYPE DOUBLE`);
      }
    }
  }

  async dropRowsWith(character: string): Promise<void> {
    for (const { name, columns } of this.readable()) {
      const texts = columns
        .filter(({ type, nested }) => type === 'string' && !nested)
        .map((column) => identifier(column.name));
      await this.database.run(
        `DELETE FROM ${name} WHERE contains(concat(${["''", ...texts].join()}), ${literal(character)})`,
      );
    }
  }

  /** What the queries can read. */
  private readable(): Set<Relation> {
    return new Set([...this.queried, ...this.relations.values()]);
  }

  private async relationFor(input: Input, source: Input['source'], name: string): Promise<Relation> {
    if ('sql' in source) return this.evaluate(source, input.columns, name);
    if ('table' in source) {
      const table = findTable(source.table)!;
      if (!input.name && !input.columns) return table;
      const query = { sql: `FROM ${table.name}`, file: 'problem.yaml', line: source.line };
      return this.evaluate(query, input.columns, name);
    }
    try {
      const { columns, rows, warnings } = readUpload(this.job.problem.files.get(source.upload)!, source, input);
      this.warnings.set(input, warnings);
      if (rows.length > LIMITS.rows) throw new UsageError(`It has more than ${LIMITS.rows.toLocaleString('en')} rows.`);
      return await this.database.loadRows(name, columns, rows);
    } catch (error) {
      throw error instanceof UsageError ? mistakeIn({ file: source.upload }, error.message) : error;
    }
  }
}
