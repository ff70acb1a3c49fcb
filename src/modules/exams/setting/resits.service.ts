import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, In, Raw } from 'typeorm';
import { User } from '../../auth/user.entity.js';
import { Exam } from '../exam.entity.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import { ResitPlace, TimeGrant } from '../shared-exam.entity.js';
import type { SharedExamView } from '../shared-exam.schemas.js';
import type { NewResit } from './marking.schemas.js';
import { SharedExamsService } from './shared-exams.service.js';

/** A resit is a shared exam of its own that only some may start, so the first sitting stays as it was. */
@Injectable()
export class ResitsService {
  constructor(
    private readonly database: DataSource,
    private readonly finder: SharedExamFinder,
    private readonly shared: SharedExamsService,
  ) {}

  async create(user: User, id: string, { usernames, ...request }: NewResit): Promise<SharedExamView> {
    const first = await this.finder.own(user, id);
    const sittings = await this.database.manager.findBy(Exam, { sharedExamId: id });
    if (sittings.length === 0) throw new ConflictException(`Nobody has sat "${first.title}" yet.`);
    const failed = sittings.filter(({ result }) => result?.passed === false).map(({ userId }) => userId);
    const userIds = usernames ? await this.idsOf(usernames) : failed;
    if (userIds.length === 0) throw new ConflictException(`Nobody has failed "${first.title}". Name who may resit it.`);

    const samePaper = first.problems ? { problems: first.problems } : { blueprint: { ...first.blueprint } };
    const resit = await this.shared.compose({
      title: `Resit: ${first.title}`.replace(/^(.{199}).{2,}$/u, '$1…'),
      mode: first.mode,
      durationSeconds: first.durationSeconds,
      passMark: first.passMark,
      holdReview: first.holdReview ?? undefined,
      ...(!request.problems && !request.blueprint && samePaper),
      ...request,
    });
    const resitId = await this.database.transaction(async (manager) => {
      const { id: sharedExamId } = await manager.save(Object.assign(resit, { authorId: first.authorId, resitOf: id }));
      await manager.insert(
        ResitPlace,
        userIds.map((userId) => ({ sharedExamId, userId })),
      );
      // A learner's own extra time is usually an entitlement, and must not be forgotten.
      for (const grant of await manager.findBy(TimeGrant, { sharedExamId: id, userId: In(userIds) })) {
        await manager.insert(TimeGrant, { ...grant, sharedExamId });
      }
      return sharedExamId;
    });
    return this.shared.get(user, resitId);
  }

  private async idsOf(usernames: string[]): Promise<string[]> {
    const lowered = usernames.map((name) => name.toLowerCase());
    const username = Raw((column) => `lower(${column}) = ANY (:lowered)`, { lowered });
    const users = await this.database.manager.findBy(User, { username });
    const known = new Set(users.map((each) => each.username.toLowerCase()));
    const unknown = usernames.find((name) => !known.has(name.toLowerCase()));
    if (unknown) throw new NotFoundException(`There is no user "${unknown}".`);
    return users.map(({ id }) => id);
  }
}
