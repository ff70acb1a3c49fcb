import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { DataSource, DefaultNamingStrategy, type DataSourceOptions, MigrationExecutor } from 'typeorm';
import { homeFolder, secretSetting, UsageError } from '../../settings.js';
import { log, messageOf } from '../common/log.js';
import { urlSetting } from '../common/server-settings.js';
import { EmbeddedPostgres } from './embedded-postgres.js';
import { lock } from './lock.js';
import { startSession } from './session.js';

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, custom: string | undefined): string {
    return custom ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

type Class = new () => object;

/** Every class exported by the files under `folder` whose name has this ending. */
async function classesIn(folder: URL, ending: string): Promise<Class[]> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith(ending));
  const modules = await Promise.all(files.map((file) => import(new URL(file, folder).href) as Promise<object>));
  return modules.flatMap((module) =>
    Object.values(module).filter((value): value is Class => typeof value === 'function'),
  );
}

const embeddedFolder = (): string => join(homeFolder(), 'database');

export const databaseExists = (): boolean =>
  secretSetting('DATABASE_URL') !== undefined || existsSync(embeddedFolder());

/** PostgreSQL as one process sees it: the one at `DATABASE_URL`, or else the one embedded in the home folder. */
export class Database {
  private constructor(
    readonly source: DataSource,
    /** For the clients that do not go through TypeORM. */
    readonly connection: Omit<pg.ClientConfig, 'password'>,
    private readonly embedded: EmbeddedPostgres | undefined,
  ) {}

  static async open({ migrate = true } = {}): Promise<Database> {
    const url = urlSetting('DATABASE_URL', ['postgres', 'postgresql']);
    const embedded = url ? undefined : new EmbeddedPostgres(embeddedFolder());
    await embedded?.start();
    const connection = {
      ...(embedded?.connection ?? { connectionString: url }),
      application_name: `sparring-${randomUUID().slice(0, 8)}`,
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
    };
    const options: DataSourceOptions = {
      type: 'postgres',
      extra: { ...connection, idleTimeoutMillis: 60_000, onConnect: startSession() },
      entities: await classesIn(new URL('../', import.meta.url), '.entity.js'),
      migrations: await classesIn(new URL('../../../migrations/', import.meta.url), '.js'),
      namingStrategy: new SnakeCaseColumns(),
      installExtensions: false,
      poolErrorHandler: (error: unknown) => log.debug({ err: error }, 'An idle database connection was lost'),
    };
    const database = new Database(new DataSource(options), connection, embedded);
    try {
      await database.connect();
      if (migrate) await database.migrate();
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  get isEmbedded(): boolean {
    return this.embedded !== undefined;
  }

  /** Brings the embedded server back if it died. Another server is its operator's to restart. */
  async revive(): Promise<void> {
    await this.embedded?.revive();
  }

  async close(): Promise<void> {
    if (this.source.isInitialized) await this.source.destroy();
    await this.embedded?.leave(this.connection.application_name ?? '');
  }

  private async connect(): Promise<void> {
    try {
      await this.source.initialize();
    } catch (error) {
      const cause = messageOf(error) || (error as NodeJS.ErrnoException).code;
      throw new Error(`Could not connect to PostgreSQL: ${cause}`, { cause: error });
    }
  }

  private migrate(): Promise<void> {
    return this.source.transaction(async (manager) => {
      await lock(manager, 'migrations');
      const executor = new MigrationExecutor(this.source, manager.queryRunner);
      await executor.executePendingMigrations();
      const known = new Set(this.source.migrations.map((migration) => migration.name ?? migration.constructor.name));
      const unknown = (await executor.getExecutedMigrations()).find(({ name }) => !known.has(name));
      if (unknown)
        throw new UsageError(`A newer Sparring has changed this database (${unknown.name}). Upgrade this one.`);
    });
  }
}

/** For a command that needs the database for a moment, whether or not a server is running. */
export async function withDatabase<Result>(
  work: (database: Database) => Promise<Result>,
  options?: { migrate: boolean },
): Promise<Result> {
  const database = await Database.open(options);
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}
