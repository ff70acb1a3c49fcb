import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { OutputChunk } from '../../engine/types.js';
import { log } from '../common/log.js';
import { Notifications } from '../database/notifications.js';
import type { Claim } from './claims.js';
import { topicOf } from '../submissions/submission.entity.js';

const FLUSH_MS = 100;
const MAX_CHARACTERS = 256 * 1024;
const CUT_NOTE = '\n[Live output stops here. The result has its beginning and its end.]\n';

export interface OutputWriter {
  write: (chunk: OutputChunk) => void;
  flush: () => Promise<void>;
}

/** What running code prints, passed through a table so that a client of any API process can join at any time. */
@Injectable()
export class LiveOutput {
  constructor(
    private readonly database: DataSource,
    private readonly notifications: Notifications,
  ) {}

  writer(claim: Claim): OutputWriter {
    const pending: OutputChunk[] = [];
    let room = MAX_CHARACTERS;
    let position = 0;
    let timer: NodeJS.Timeout | undefined;
    let stored = Promise.resolve();
    const flush = (): Promise<void> => {
      clearTimeout(timer);
      timer = undefined;
      const chunks = pending.splice(0);
      if (chunks.length) stored = stored.then(() => this.store(claim, ++position, chunks));
      return stored;
    };
    const write = ({ stream, text }: OutputChunk): void => {
      if (room < 0) return;
      const last = pending.at(-1);
      const kept = text.length > room ? text.slice(0, room) + CUT_NOTE : text;
      room -= text.length;
      if (last?.stream === stream) last.text += kept;
      else pending.push({ stream, text: kept });
      timer ??= setTimeout(() => void flush(), FLUSH_MS);
    };
    return { write, flush };
  }

  read({ id, attempt }: Claim, after: number): Promise<{ position: number; chunks: OutputChunk[] }[]> {
    return this.database.query(
      `SELECT position, chunks FROM live_output
       WHERE submission_id = $1 AND attempt = $2 AND position > $3 ORDER BY position`,
      [id, attempt, after],
    );
  }

  /** The result holds the output too, so losing this copy is no reason to fail a run. */
  private async store({ id, attempt }: Claim, position: number, chunks: OutputChunk[]): Promise<void> {
    try {
      const values = [id, attempt, position, JSON.stringify(chunks)];
      await this.database.query('INSERT INTO live_output VALUES ($1, $2, $3, $4)', values);
      await this.notifications.send(topicOf(id));
    } catch (error) {
      log.debug({ err: error }, 'Could not store live output');
    }
  }
}
