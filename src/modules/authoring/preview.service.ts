import { Injectable } from '@nestjs/common';
import { parseProblem } from '../../bank/index.js';
import type { Row } from '../../grader/types.js';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import { SharedData } from '../data/shared-data.js';
import { decodeFiles } from '../problems/versions.js';
import type { Folder, Preview } from './authoring.schemas.js';

const PREVIEWS: Rate = { what: 'previews in a minute', limit: 60, seconds: 60 };
const ROWS_SHOWN = 20;

const sampleOf = (rows: Row[]) => ({ rowCount: rows.length, rows: rows.slice(0, ROWS_SHOWN) });

/** Shows a folder as `sparring problem show` does. It stores no problem, and needs no lab. */
@Injectable()
export class PreviewService {
  constructor(
    private readonly data: SharedData,
    private readonly limiter: RateLimiter,
  ) {}

  async preview(user: User, slug: string, { files }: Folder): Promise<Preview> {
    const problem = parseProblem(slug, decodeFiles(files));
    await this.limiter.take(PREVIEWS, user.id);
    const sets = await this.data.sets.pinned();
    const statement = await sets.statement(problem);
    const outputs = (await sets.answerKey(problem)).outputs.map(({ requirement, rows, pitfalls }) => ({
      path: requirement.place.path,
      columns: requirement.columns.map(({ name, type }) => ({ name, type })),
      ...sampleOf(rows),
      pitfalls: pitfalls.map(({ hint, rows }) => ({ hint, ...sampleOf(rows) })),
    }));
    return { title: problem.title, statement, outputs };
  }
}
