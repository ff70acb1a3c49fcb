import { UsageError } from '../../settings.js';
import { Cache } from '../cache.js';
import { tableFile } from '../data/edition.js';
import { readUpload } from '../data/reading/upload.js';
import { findTable, shortName, TABLES } from '../data/tables.js';
import { mistakeIn } from '../errors.js';
import type { Column, Input, Query } from '../types.js';
import { Database, type Relation } from './database.js';
import { type Job, LIMITS, type RowOrder } from './job.js';

/** A locked database that holds the data sets' tables and a problem's inputs, for one job. */
export class Workspace {
  readonly warnings = new Map<Input, string[]>();
  private readonly relations = new Map<Input, Relation>();
  private readonly loadedTables: string[] = [];

  constructor(
    readonly database: Database,
    private readonly job: Job,
    private readonly announce: (query: Query | null) => void,
  ) {}

  /** Only the tables that the inputs and `queries` mention get their rows. */
  async load(inputs: Input[], queries: Query[]): Promise<void> {
    const sources = [...inputs.map(({ source }) => source), ...queries];
    const mentions = sources.map((source) => ('sql' in source ? source.sql : 'table' in source ? source.table : ''));
    const words = new Set(mentions.join(' ').toLowerCase().match(/\w+/g));
    const cache = new Cache(this.job.cacheFolder);
    for (const table of TABLES) {
      const isUsed = (findTable(shortName(table)) === table ? [shortName(table)] : table.name.split('.')).every(
        (word) => words.has(word),
      );
      await this.database.loadTable(table, isUsed ? await tableFile(cache, this.job.edition, table) : undefined);
      if (isUsed) this.loadedTables.push(table.name);
    }
    await this.database.lock();
    for (const [index, input] of inputs.entries()) {
      this.relations.set(input, await this.relationFor(input, input.name ?? `$input${index}`));
    }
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
    const tables = new Set([...this.loadedTables, ...[...this.relations.values()].map(({ name }) => name)]);
    for (const table of tables) await this.database.reorder(table, order);
  }

  private async relationFor(input: Input, name: string): Promise<Relation> {
    const { source } = input;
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
