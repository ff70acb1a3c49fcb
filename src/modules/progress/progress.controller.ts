import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { type LearnerProgress, learnerProgressSchema } from './progress.schemas.js';
import { ProgressService } from './progress.service.js';

@ApiTags('Exams')
@Controller('progress')
export class ProgressController {
  constructor(private readonly progress: ProgressService) {}

  @Get()
  @Route({ summary: 'Your readiness, scores, mastery, reviews and next problems', returns: learnerProgressSchema })
  get(@CurrentUser() user: User): Promise<LearnerProgress> {
    return this.progress.of(user);
  }
}
