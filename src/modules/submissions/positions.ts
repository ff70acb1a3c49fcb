import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

const FRESH_MS = 500;

/** A learner goes to the back of the line each time one of their jobs ends. */
const TURN = `greatest(s.created_at, (SELECT max(finished_at) FROM submissions WHERE user_id = s.user_id))`;

/** A forecast, for showing only: BullMQ has just one job of each learner, and the others follow round by round. */
const LINE = `
  SELECT id FROM (
    SELECT s.id, s.created_at, s.exam_id IS NULL AS is_practice, ${TURN} AS turn,
      row_number() OVER (PARTITION BY s.user_id, s.exam_id IS NULL ORDER BY s.created_at)
        + (SELECT count(*) FROM submissions WHERE state = 'running' AND user_id = s.user_id) AS round
    FROM submissions s WHERE s.state = 'queued'
  ) queued ORDER BY is_practice, round, turn, created_at`;

/** A whole class may be watching its place in the queue, so they share one reading of it. */
@Injectable()
export class Positions {
  private line = Promise.resolve<string[]>([]);
  private readAt = 0;

  constructor(private readonly database: DataSource) {}

  /** Counted from 1. Null when the submission is not queued. */
  async of(id: string): Promise<number | null> {
    const recent = Date.now() - this.readAt < FRESH_MS ? await this.line : [];
    const line = recent.includes(id) ? recent : await this.read();
    return line.includes(id) ? line.indexOf(id) + 1 : null;
  }

  private read(): Promise<string[]> {
    this.readAt = Date.now();
    this.line = this.database.query<{ id: string }[]>(LINE).then((rows) => rows.map(({ id }) => id));
    return this.line;
  }
}
