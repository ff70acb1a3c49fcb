import { Injectable } from '@nestjs/common';
import { DataSource, In, IsNull, Not } from 'typeorm';
import { bundledProblems } from '../../bank/index.js';
import { log } from '../common/log.js';
import { lock } from '../database/lock.js';
import { StoredProblem } from './problem.entity.js';
import { addSearchTerms, addVersion, publish } from './versions.js';

@Injectable()
export class BundledProblems {
  constructor(private readonly database: DataSource) {}

  /** Brings the database in line with `problems/`. The bank is proven before each release, so not again here. */
  async load(): Promise<void> {
    const problems = await bundledProblems();
    await this.database.transaction(async (manager) => {
      await lock(manager, 'bundled problems');
      const rows = await manager.find(StoredProblem, { relations: { published: true } });
      const stored = new Map(rows.map((row) => [row.slug, row]));
      for (const problem of problems) {
        const known = stored.get(problem.slug);
        if (known?.authorId) {
          log.warn({ problem: problem.slug }, "A bundled problem is left out, since an instructor's has its slug");
        } else if (known?.published?.digest !== problem.digest) {
          if (!known) await manager.insert(StoredProblem, { slug: problem.slug });
          await publish(manager, await addVersion(manager, problem, 'proven'));
        }
      }
      const dropped = { authorId: IsNull(), retiredAt: IsNull(), slug: Not(In(problems.map(({ slug }) => slug))) };
      await manager.update(StoredProblem, dropped, { retiredAt: new Date() });
      await addSearchTerms(manager);
    });
  }
}
