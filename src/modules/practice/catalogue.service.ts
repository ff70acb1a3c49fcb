import { ForbiddenException, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { inTrackOrder } from '../../bank/lessons.js';
import type { User } from '../auth/user.entity.js';
import type { Page } from '../common/schemas.js';
import { ServerSettings } from '../common/server-settings.js';
import { Embargo } from '../problems/embargo.js';
import type { ProblemLabels } from '../problems/problem.schemas.js';
import { WAS_ATTEMPTED } from '../submissions/attempted.js';
import type { CatalogueQuery, ProblemQuery, Topics } from './practice.schemas.js';
import type { ProblemSummary, Status } from '../problems/summary.schemas.js';

const PUBLISHED = 'problems p JOIN problem_versions v ON v.slug = p.slug AND v.number = p.published_number';
const LABELS = 'p.slug, v.title, v.difficulty, v.area, v.topics, v.formats, v.minutes';
const SEARCHED = 'concat_ws(chr(10), v.search_text, v.search_terms)';

/** Of the user `$1` with the problem `p`. */
const STATUS = `(
  SELECT CASE WHEN bool_or(verdict = 'passed') THEN 'solved' WHEN count(verdict) > 0 THEN 'attempted' ELSE 'new' END
  FROM submissions s WHERE user_id = $1 AND kind = 'submission' AND problem_slug = p.slug AND ${WAS_ATTEMPTED})`;

const onePage = <Item>(items: Item[], { offset, limit }: CatalogueQuery): Page<Item> => ({
  items: items.slice(offset, offset + limit),
  total: items.length,
});

@Injectable()
export class CatalogueService {
  constructor(
    private readonly database: DataSource,
    private readonly embargo: Embargo,
    private readonly settings: ServerSettings,
  ) {}

  /** Easiest first, then by title, unless the query says otherwise. */
  async list(user: User, query: ProblemQuery): Promise<Page<ProblemSummary>> {
    const words = query.q?.toLowerCase().match(/\S+/g) ?? [];
    const found = await this.database.query<Omit<ProblemSummary, 'closed'>[]>(
      `SELECT ${LABELS}, ${STATUS} AS status FROM ${PUBLISHED}
       WHERE p.retired_at IS NULL
         AND NOT EXISTS (SELECT FROM unnest($2::text[]) word WHERE strpos(${SEARCHED}, word) = 0)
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
    return onePage(query.order === 'track' ? inTrackOrder(matching) : matching, query);
  }

  /** Where anyone may register, the list is no secret. */
  async forVisitors(query: CatalogueQuery): Promise<Page<ProblemLabels>> {
    if (!this.settings.registrationOpen) throw new ForbiddenException("Sign in to see this server's problems.");
    const all = await this.database.query<ProblemLabels[]>(
      `SELECT ${LABELS} FROM ${PUBLISHED} WHERE p.retired_at IS NULL ORDER BY p.slug`,
    );
    return onePage(inTrackOrder(all), query);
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
