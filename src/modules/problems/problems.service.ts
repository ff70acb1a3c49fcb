import { Injectable, NotFoundException } from '@nestjs/common';
import { closest, distance } from 'fastest-levenshtein';
import { LRUCache } from 'lru-cache';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, type FindOptionsWhere, IsNull, Repository } from 'typeorm';
import { asStated, parseProblem, renderStatement, starterCode } from '../../bank/index.js';
import type { Language, Problem } from '../../bank/types.js';
import { SharedData } from '../data/shared-data.js';
import { ProblemVersion, StoredProblem } from './problem.entity.js';
import { outputSchema, type ProblemContent, type ProblemLabels, type Solutions } from './problem.schemas.js';
import { decodeFiles, labelsOf } from './versions.js';

export interface PublishedProblem extends ProblemLabels {
  versionId: string;
  retired: boolean;
}

const LABELS = { slug: true, title: true, difficulty: true, area: true, topics: true, formats: true, minutes: true };

const MAX_TYPOS = 4;

async function readProblem(manager: EntityManager, id: string): Promise<Problem> {
  const select = { id: true, slug: true, files: true };
  const { slug, files } = await manager.findOneOrFail(ProblemVersion, { where: { id }, select });
  return parseProblem(slug, decodeFiles(files));
}

@Injectable()
export class ProblemsService {
  private readonly parsed = new LRUCache<string, Problem>({
    maxSize: 128 * 2 ** 20,
    sizeCalculation: ({ files }) => [...files.values()].reduce((sum, bytes) => sum + bytes.length, 1),
    ignoreFetchAbort: true,
    fetchMethod: (id) => readProblem(this.versions.manager, id),
  });
  private readonly knownStarters = new LRUCache<string, Record<Language, string>>({ max: 5000 });

  constructor(
    @InjectRepository(StoredProblem) private readonly problems: Repository<StoredProblem>,
    @InjectRepository(ProblemVersion) private readonly versions: Repository<ProblemVersion>,
    private readonly data: SharedData,
  ) {}

  /** Every problem on offer, by slug. */
  catalogue(): Promise<PublishedProblem[]> {
    return this.findPublished({ retiredAt: IsNull() });
  }

  /** Also finds a retired problem, which old submissions and exams still point to. */
  async published(slug: string): Promise<PublishedProblem> {
    const [found] = await this.findPublished({ slug });
    if (found) return found;
    const nearest = closest(slug, ['', ...(await this.catalogue()).map((problem) => problem.slug)]);
    const suggestion = nearest && distance(slug, nearest) <= MAX_TYPOS ? ` Did you mean "${nearest}"?` : '';
    throw new NotFoundException(`There is no problem "${slug}".${suggestion}`);
  }

  /** Holds the expected SQL: never send it to a learner. */
  load(versionId: string): Promise<Problem> {
    return this.parsed.forceFetch(versionId);
  }

  /** A caller in a transaction passes its manager: waiting there for a second connection could drain the pool. */
  async starters(versionId: string, manager = this.versions.manager): Promise<Record<Language, string>> {
    const starters = this.knownStarters.get(versionId) ?? starterCode(await readProblem(manager, versionId));
    this.knownStarters.set(versionId, starters);
    return starters;
  }

  /** What a learner is told in order to solve the problem, and nothing more. */
  async content(versionId: string, data = this.data.sets): Promise<ProblemContent> {
    const version = await this.versions.findOneByOrFail({ id: versionId });
    const problem = await this.load(versionId);
    return {
      ...labelsOf(version),
      version: version.number,
      statement: await data.statement(problem),
      scenario: problem.scenario,
      inputs: await data.previews(problem),
      outputs: problem.outputs.map((output) => outputSchema.parse(output)),
      paths: problem.paths,
      configuration: Object.fromEntries(
        Object.entries(problem.configuration).filter(([name]) => !problem.workOut.includes(name)),
      ),
      starters: starterCode(problem),
    };
  }

  /** For an exam on a cluster: no starter code, and only what holds for a personal edition of its data. */
  async contentOnCluster(versionId: string, dataDigest: string | null): Promise<ProblemContent> {
    const data = await this.data.kept(dataDigest);
    const problem = await this.load(versionId);
    const inputs = (await data.previews(problem)).map(asStated);
    return {
      ...(await this.content(versionId, data)),
      statement: renderStatement(problem, inputs, { onCluster: true }),
      inputs,
      starters: { python: '', scala: '', sql: '', shell: '' },
    };
  }

  async solutions(versionId: string): Promise<Solutions> {
    const { explanation, solutions } = await this.load(versionId);
    return { explanation: explanation ?? null, items: solutions };
  }

  private async findPublished(where: FindOptionsWhere<StoredProblem>): Promise<PublishedProblem[]> {
    const found = await this.problems.find({
      where,
      relations: { published: true },
      select: { slug: true, retiredAt: true, published: { id: true, ...LABELS } },
      order: { slug: 'ASC' },
    });
    return found.flatMap(({ published, retiredAt }) =>
      published ? { ...labelsOf(published), versionId: published.id, retired: retiredAt !== null } : [],
    );
  }
}
