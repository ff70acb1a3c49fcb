import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Submission } from '../submissions/submission.entity.js';

type Hook = (manager: EntityManager, submission: Submission) => Promise<void>;

@Injectable()
export class SubmissionHooks {
  private readonly hooks: Hook[] = [];

  /** Runs on the worker, inside the transaction that stores a report: both happen, once, or neither does. */
  onGraded(hook: Hook): void {
    this.hooks.push(hook);
  }

  async graded(manager: EntityManager, submission: Submission): Promise<void> {
    for (const hook of this.hooks) await hook(manager, submission);
  }
}
