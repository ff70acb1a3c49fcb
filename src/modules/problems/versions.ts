import type { EntityManager } from 'typeorm';
import { parseProblem } from '../../bank/index.js';
import type { Problem, ProblemFiles } from '../../bank/types.js';
import type { Verification } from '../../judge/types.js';
import { log } from '../common/log.js';
import { ProblemVersion, StoredProblem } from './problem.entity.js';
import type { ProblemLabels } from './problem.schemas.js';
import { searchTermsOf } from './search-terms.js';

export const encodeFiles = (files: ProblemFiles): Record<string, string> =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString('base64')]));

export const decodeFiles = (files: Record<string, string>): ProblemFiles =>
  new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text, 'base64')]));

export function labelsOf({ slug, title, difficulty, area, topics, formats, minutes }: ProblemLabels): ProblemLabels {
  return { slug, title, difficulty, area, topics, formats, minutes };
}

const withoutNul = (text: string): string => text.replaceAll('\0', '');

/** The caller holds a lock that keeps others from adding a version of this problem. */
export async function addVersion(
  manager: EntityManager,
  problem: Problem,
  state: ProblemVersion['state'],
  { isHeld = false } = {},
): Promise<ProblemVersion> {
  const { slug, title, topics } = problem;
  const formats = [...new Set([...problem.inputs, ...problem.outputs].map(({ format }) => format))];
  const version = manager.create(ProblemVersion, {
    slug,
    number: ((await manager.maximum(ProblemVersion, 'number', { slug })) ?? 0) + 1,
    digest: problem.digest,
    files: encodeFiles(problem.files),
    state,
    isHeld,
    findings: [],
    warnings: [],
    title: withoutNul(title),
    difficulty: problem.difficulty ?? null,
    area: problem.area ?? null,
    topics: topics.map(withoutNul),
    formats,
    minutes: problem.minutes ?? null,
    searchText: withoutNul([slug, title, ...topics, ...formats, problem.scenario].join('\n').toLowerCase()),
    searchTerms: searchTermsOf(problem),
  });
  await manager.insert(ProblemVersion, version);
  return version;
}

/** For the versions that learners get or may yet get, where an earlier release stored none. */
export async function addSearchTerms(manager: EntityManager): Promise<void> {
  const lacking = await manager.query<Pick<ProblemVersion, 'id' | 'slug'>[]>(
    `SELECT id, slug FROM problem_versions JOIN problems USING (slug)
     WHERE search_terms IS NULL AND (number = published_number OR state = 'verifying')`,
  );
  for (const { id, slug } of lacking) {
    const { files } = await manager.findOneOrFail(ProblemVersion, { where: { id }, select: { id: true, files: true } });
    let searchTerms = '';
    try {
      searchTerms = searchTermsOf(parseProblem(slug, decodeFiles(files)));
    } catch (error) {
      log.warn({ err: error, problem: slug }, 'A stored problem cannot be read');
    }
    await manager.update(ProblemVersion, { id }, { searchTerms });
  }
}

/** Makes a version the one that learners get, unless a later one got there first. */
export async function publish(manager: EntityManager, { slug, number }: ProblemVersion): Promise<void> {
  await manager
    .createQueryBuilder()
    .update(StoredProblem)
    .set({ publishedNumber: number, retiredAt: null })
    .where('slug = :slug AND coalesce(published_number, 0) < :number', { slug, number })
    .execute();
}

/** Stores what verifying a version found, and publishes it if it is proven and not held. */
export async function settleVersion(
  manager: EntityManager,
  id: string,
  { proven, findings, warnings }: Verification,
): Promise<void> {
  await manager.update(ProblemVersion, { id }, { state: proven ? 'proven' : 'rejected', findings, warnings });
  const version = await manager.findOneByOrFail(ProblemVersion, { id });
  const { retiredAt } = await manager.findOneByOrFail(StoredProblem, { slug: version.slug });
  const wasRetiredMeanwhile = retiredAt !== null && retiredAt > version.createdAt;
  if (proven && !version.isHeld && !wasRetiredMeanwhile) await publish(manager, version);
}
