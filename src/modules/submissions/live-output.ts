import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import type { OutputChunk } from '../../engine/types.js';
import { log } from '../common/log.js';
import { Notifications } from '../database/notifications.js';
import type { Attempt } from './attempts.js';
import { OutputBatch } from './live-output.entity.js';
import { topicOf } from './submission.entity.js';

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
    @InjectRepository(OutputBatch) private readonly batches: Repository<OutputBatch>,
    private readonly notifications: Notifications,
  ) {}

  writer(attempt: Attempt): OutputWriter {
    const pending: OutputChunk[] = [];
    let room = MAX_CHARACTERS;
    let position = 0;
    let timer: NodeJS.Timeout | undefined;
    let stored = Promise.resolve();
    const flush = (): Promise<void> => {
      clearTimeout(timer);
      timer = undefined;
      const chunks = pending.splice(0);
      if (chunks.length) stored = stored.then(() => this.store(attempt, ++position, chunks));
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

  read({ id, attempt }: Attempt, after: number): Promise<OutputBatch[]> {
    const where = { submissionId: id, attempt, position: MoreThan(after) };
    return this.batches.find({ where, order: { position: 'ASC' } });
  }

  /** A client that is a little behind still gets the last lines. */
  async forgetEnded(): Promise<void> {
    await this.batches.query(`
      DELETE FROM live_output WHERE NOT EXISTS (
        SELECT FROM submissions
        WHERE id = submission_id AND (finished_at IS NULL OR finished_at > now() - interval '1 minute'))`);
  }

  /** The result holds the output too, so losing this copy is no reason to fail a run. */
  private async store({ id, attempt }: Attempt, position: number, chunks: OutputChunk[]): Promise<void> {
    try {
      await this.batches.insert({ submissionId: id, attempt, position, chunks });
      await this.notifications.send(topicOf(id));
    } catch (error) {
      log.debug({ err: error }, 'Could not store live output');
    }
  }
}
