import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import type { Page } from '../common/schemas.js';
import { Embargo } from '../problems/embargo.js';
import type { ProblemQuery, ProblemSummary, Status, Topics } from './practice.schemas.js';

const PUBLISHED = 'problems p JOIN problem_versions v ON v.slug = p.slug AND v.number = p.published_number';
const LABELS = 'p.slug, v.title, v.difficulty, v.area, v.topics, v.formats, v.minutes';

/** Of the user `$1` with the problem `p`. */
const STATUS = `(
  SELECT CASE WHEN bool_or(verdict = 'passed') THEN 'solved' WHEN count(verdict) > 0 THEN 'attempted' ELSE 'new' END
  FROM submissions WHERE user_id = $1 AND kind = 'submission' AND problem_slug = p.slug)`;

@Injectable()
export class CatalogueService {
  constructor(
    private readonly database: DataSource,
    private readonly embargo: Embargo,
  ) {}

  /** Easiest first, then by title. */
  async list(user: User, query: ProblemQuery): Promise<Page<ProblemSummary>> {
    const words = query.q?.toLowerCase().match(/\S+/g) ?? [];
    const found = await this.database.query<Omit<ProblemSummary, 'closed'>[]>(
      `SELECT ${LABELS}, ${STATUS} AS status FROM ${PUBLISHED}
       WHERE p.retired_at IS NULL
         AND NOT EXISTS (SELECT FROM unnest($2::text[]) word WHERE strpos(v.search_text, word) = 0)
         AND ($3::text IS NULL OR EXISTS (SELECT FROM unnest(v.topics) topic WHERE lower(topic) = lower($3)))
         AND ($4::text IS NULL OR v.difficulty = $4)
         AND ($5::text IS NULL OR v.area = $5)
         AND ($6::text IS NULL OR $6 = ANY(v.formats))
       ORDER BY array_position(ARRAY['easy', 'medium', 'hard'], v.difficulty), lower(v.title), p.slug`,
      [user.id, words, query.topic || null, query.difficulty, query.area, query.format],
    );
    // The status is filtered last, since filtering on the true one would give an exam's verdicts away.
    const { problems: closed } = await this.embargo.of(user.id);
    const matching = found
      .map((item): ProblemSummary =>
        closed.has(item.slug) ? { ...item, status: 'new', closed: true } : { ...item, closed: false },
      )
      .filter(({ status }) => query.status === undefined || status === query.status);
    return { items: matching.slice(query.offset, query.offset + query.limit), total: matching.length };
  }

  async topics(): Promise<Topics> {
    const items = await this.database.query<Topics['items']>(
      `SELECT name, count(*)::int AS problems FROM ${PUBLISHED}, unnest(v.topics) name
       WHERE p.retired_at IS NULL GROUP BY name ORDER BY name`,
    );
    return { items };
  }

  /** The true status, whether or not an exam closes it. */
  async status(user: User, slug: string): Promise<Status> {
    const query = `SELECT ${STATUS} AS status FROM problems p WHERE p.slug = $2`;
    const [{ status }] = await this.database.query<[{ status: Status }]>(query, [user.id, slug]);
    return status;
  }
}
