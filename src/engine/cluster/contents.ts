import { LabLost } from '../lab/guest.js';
import type { Lab } from '../lab/lab.js';
import type { ClusterRequest } from '../lab/requests.js';
import type { Disk, HiveInput } from '../types.js';
import { type Listed, placeAnswer, type Survey, survey, SURVEY_LIMITS } from './messages.js';
import type { Item } from './types.js';

/** What a cluster's lab holds, reached over its pipe. */
export class Contents {
  constructor(private readonly lab: Lab) {}

  async survey(): Promise<Survey> {
    const bytes = await this.fetch({ action: 'survey', limit: SURVEY_LIMITS.itemsOnEachDisk }, SURVEY_LIMITS.bytes);
    try {
      return survey.parse(JSON.parse(bytes.toString()));
    } catch (error) {
      const garbled = new LabLost('garbled', `The lab sent a bad survey: ${String(error)}`);
      this.lab.guest.end(garbled);
      throw garbled;
    }
  }

  /** Nothing if the file has gone since it was listed. */
  async read({ disk, path, size }: Listed): Promise<Buffer | undefined> {
    return this.fetch({ action: 'read', disk, path, limit: size }, size).catch((error: unknown) => {
      if (error instanceof LabLost) throw error;
      return undefined;
    });
  }

  readMetastore(): Promise<Buffer> {
    return this.fetch({ action: 'read-metastore' }, SURVEY_LIMITS.bytes);
  }

  /** Gives the stamp of a file or directory. */
  async place({ disk, path, kind, digest, attributes }: Item, body?: Uint8Array): Promise<string | undefined> {
    const { columns = [], ...stat } = attributes;
    if (disk === 'mysql') await this.lab.ask({ type: 'jdbc', table: path, columns, digest: digest ?? '' }, { body });
    else if (disk === 'metastore') await this.ask({ action: 'place-metastore' }, body);
    else return placeAnswer.parse(await this.ask({ action: 'place', disk, path, kind, ...stat }, body)).stamp;
    return undefined;
  }

  async remove(disk: Disk, path: string): Promise<void> {
    await this.ask({ action: 'remove', disk, path });
  }

  /** A managed table's files go with it. */
  async dropTable(table: string): Promise<void> {
    await this.ask({ action: 'drop-table', table });
  }

  async createTable(input: HiveInput): Promise<void> {
    await this.lab.ask({ ...input, type: 'hive' });
  }

  private ask(request: ClusterRequest, body?: Uint8Array): Promise<unknown> {
    return this.lab.ask({ type: 'cluster', ...request }, { body });
  }

  private async fetch(request: ClusterRequest, mostBytes: number): Promise<Buffer> {
    let content = Buffer.alloc(0);
    await this.lab.ask(
      { type: 'cluster', ...request },
      {
        onEvent(event, body) {
          if (event.type !== 'content') return;
          if (body.length > mostBytes) throw new Error('It sent too much.');
          content = Buffer.from(body);
        },
      },
    );
    return content;
  }
}
