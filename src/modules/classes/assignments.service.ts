import { ConflictException, GoneException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, In, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import type { Page } from '../common/schemas.js';
import { StoredProblem } from '../problems/problem.entity.js';
import { ProblemsService } from '../problems/problems.service.js';
import { ClassFinder } from './class-finder.js';
import { Assignment } from './class.entity.js';
import { type AssignmentChange, type AssignmentView, MAX_ASSIGNED, type NewAssignment } from './class.schemas.js';

const noSuchAssignment = (id: string): NotFoundException => new NotFoundException(`The class has no assignment ${id}.`);

export const slugsOf = (assignments: AssignmentView[]): string[] => [
  ...new Set(assignments.flatMap(({ problems }) => problems.map(({ slug }) => slug))),
];

@Injectable()
export class AssignmentsService {
  constructor(
    @InjectRepository(Assignment) private readonly assignments: Repository<Assignment>,
    @InjectRepository(StoredProblem) private readonly storedProblems: Repository<StoredProblem>,
    private readonly problems: ProblemsService,
    private readonly finder: ClassFinder,
  ) {}

  async create(user: User, classId: string, request: NewAssignment): Promise<AssignmentView> {
    await this.finder.own(user, classId);
    await this.assertOnOffer(request.problems);
    return this.save(user, classId, (manager) => manager.save(manager.create(Assignment, { classId, ...request })));
  }

  async list(user: User, classId: string): Promise<Page<AssignmentView>> {
    await this.finder.own(user, classId);
    const items = await this.of(classId);
    return { items, total: items.length };
  }

  async change(user: User, classId: string, id: string, change: AssignmentChange): Promise<AssignmentView> {
    await this.finder.own(user, classId);
    const assignment = await this.assignments.findOneBy({ id, classId });
    if (!assignment) throw noSuchAssignment(id);
    // A problem that was retired since it was set may stay.
    await this.assertOnOffer(change.problems?.filter((slug) => !assignment.problems.includes(slug)) ?? []);
    return this.save(user, classId, async (manager) => {
      const current = await manager.findOneBy(Assignment, { id });
      if (!current) throw noSuchAssignment(id);
      return manager.save(Object.assign(current, change));
    });
  }

  async remove(user: User, classId: string, id: string): Promise<void> {
    await this.finder.own(user, classId);
    const { affected } = await this.assignments.delete({ id, classId });
    if (!affected) throw noSuchAssignment(id);
  }

  /** In the order in which they were set. The caller has checked who asks. */
  async of(classId: string): Promise<AssignmentView[]> {
    return this.views(await this.assignments.find({ where: { classId }, order: { createdAt: 'ASC' } }));
  }

  private async save(
    user: User,
    classId: string,
    write: (manager: EntityManager) => Promise<Assignment>,
  ): Promise<AssignmentView> {
    const saved = await this.assignments.manager.transaction(async (manager) => {
      await this.finder.own(user, classId, manager);
      const assignment = await write(manager);
      const assigned = (await manager.findBy(Assignment, { classId })).flatMap(({ problems }) => problems).length;
      if (assigned > MAX_ASSIGNED) {
        throw new ConflictException(`The class would have ${assigned} problems set, and the limit is ${MAX_ASSIGNED}.`);
      }
      return assignment;
    });
    const [view] = await this.views([saved]);
    return view!;
  }

  private async assertOnOffer(slugs: string[]): Promise<void> {
    for (const slug of slugs) {
      if ((await this.problems.published(slug)).retired) throw new GoneException(`${slug} has been retired.`);
    }
  }

  private async views(assignments: Assignment[]): Promise<AssignmentView[]> {
    const stored = await this.storedProblems.find({
      where: { slug: In(assignments.flatMap(({ problems }) => problems)) },
      relations: { published: true },
      select: { slug: true, published: { id: true, title: true } },
    });
    const titles = new Map(stored.map(({ slug, published }) => [slug, published?.title]));
    return assignments.map(({ id, title, problems, dueAt, requiresFile }) => ({
      id,
      title,
      problems: problems.map((slug) => ({ slug, title: titles.get(slug) ?? slug })),
      dueAt: dueAt?.toISOString() ?? null,
      requiresFile,
    }));
  }
}
