import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { log } from '../common/log.js';

/** Small, since a backup holds dozens of rows at a time. */
const PART_BYTES = 1 << 20;

/** Longer than bytes ever wait for the items that refer to them. */
const GRACE = '10 minutes';

const UNUSED = 'NOT EXISTS (SELECT FROM cluster_items i WHERE i.digest = cluster_blobs.digest)';

const [deflate, inflate] = [promisify(zlib.deflateRaw), promisify(zlib.inflateRaw)];

const partsOf = (digest: string, bytes: Uint8Array): { digest: string; number: number; bytes: Uint8Array }[] =>
  Array.from({ length: Math.max(1, Math.ceil(bytes.length / PART_BYTES)) }, (_, number) => ({
    digest,
    number,
    bytes: bytes.subarray(number * PART_BYTES, (number + 1) * PART_BYTES),
  }));

/** The bytes of clusters' files, by digest. What many learners have, as they have the inputs, is stored once. */
@Injectable()
export class Blobs {
  constructor(private readonly database: DataSource) {}

  async keep(contents: Map<string, Uint8Array>): Promise<void> {
    await this.database.transaction(async (manager) => {
      // Sorted, so that two clusters with the same files cannot deadlock. Only a row that was inserted has no xmax.
      const blobs = await manager.query<{ digest: string; isNew: boolean }[]>(
        `INSERT INTO cluster_blobs (digest) SELECT unnest($1::text[])
         ON CONFLICT (digest) DO UPDATE SET kept_at = now() RETURNING digest, xmax = 0 AS "isNew"`,
        [[...contents.keys()].sort()],
      );
      const parts = blobs.flatMap(({ digest, isNew }) => (isNew ? partsOf(digest, contents.get(digest)!) : []));
      for (const { digest, number, bytes } of parts) {
        const deflated = await deflate(bytes, { level: 1 });
        await manager.query('INSERT INTO cluster_blob_parts VALUES ($1, $2, $3)', [digest, number, deflated]);
      }
    });
  }

  async read(digest: string): Promise<Buffer> {
    const parts = await this.database.query<{ deflated: Buffer }[]>(
      'SELECT deflated FROM cluster_blob_parts WHERE digest = $1 ORDER BY number',
      [digest],
    );
    if (parts.length === 0) throw new Error(`No cluster has the file ${digest} any longer.`);
    return Buffer.concat(
      await Promise.all(parts.map(({ deflated }) => inflate(deflated, { maxOutputLength: PART_BYTES }))),
    );
  }

  /** The same, with one part in memory at a time. */
  async *stream(digest: string): AsyncGenerator<Buffer> {
    for (let number = 0, last = 0; number <= last; number++) {
      const [part] = await this.database.query<{ deflated: Buffer; last: number }[]>(
        `SELECT deflated, (SELECT max(number) FROM cluster_blob_parts WHERE digest = $1) AS last
         FROM cluster_blob_parts WHERE digest = $1 AND number = $2`,
        [digest, number],
      );
      if (!part) throw new Error(`No cluster has the file ${digest} any longer.`);
      last = part.last;
      yield await inflate(part.deflated, { maxOutputLength: PART_BYTES });
    }
  }

  /** At once, so that rewriting a large file again and again cannot fill the disk. The sweep gets what this misses. */
  async release(digests: string[]): Promise<void> {
    if (digests.length === 0) return;
    await this.database
      .query(`DELETE FROM cluster_blobs WHERE digest = ANY($1) AND ${UNUSED}`, [digests])
      .catch((error: unknown) => log.debug({ err: error }, 'Could not delete what a cluster no longer holds'));
  }

  async forgetUnused(): Promise<void> {
    await this.database.query(`DELETE FROM cluster_blobs WHERE kept_at < now() - interval '${GRACE}' AND ${UNUSED}`);
  }
}
