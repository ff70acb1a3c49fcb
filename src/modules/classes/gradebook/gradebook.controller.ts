import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentUser, Roles } from '../../auth/access.js';
import type { User } from '../../auth/user.entity.js';
import { Id, Route } from '../../common/route.js';
import type { Page } from '../../common/schemas.js';
import { submissionSchema, type SubmissionView } from '../../submissions/submission.schemas.js';
import { gradebookCsv } from './gradebook-csv.js';
import { classSubmissionPageSchema, classWorkQuery, gradebookSchema, mistakePageSchema } from './gradebook.schemas.js';
import type { ClassSubmission, ClassWorkQuery, Gradebook, Mistake } from './gradebook.schemas.js';
import { GradebookService } from './gradebook.service.js';

@ApiTags('Classes')
@Controller('classes/:id')
@Roles('instructor')
export class GradebookController {
  constructor(private readonly gradebook: GradebookService) {}

  @Get('gradebook')
  @Route({ summary: 'Get where each learner stands on each problem', returns: gradebookSchema, errors: [403, 404] })
  get(@CurrentUser() user: User, @Id() id: string): Promise<Gradebook> {
    return this.gradebook.of(user, id);
  }

  @Get('gradebook.csv')
  @Route({ summary: 'Export the gradebook for a spreadsheet', produces: 'text/csv', errors: [403, 404] })
  async export(@CurrentUser() user: User, @Id() id: string, @Res() response: Response): Promise<void> {
    const csv = gradebookCsv(await this.gradebook.of(user, id));
    response.attachment('gradebook.csv').send(csv);
  }

  @Get('mistakes')
  @Route({ summary: 'List the mistakes that most learners made', returns: mistakePageSchema, errors: [403, 404] })
  mistakes(@CurrentUser() user: User, @Id() id: string): Promise<Page<Mistake>> {
    return this.gradebook.mistakes(user, id);
  }

  @Get('submissions')
  @Route({ summary: 'List submissions to assigned problems', returns: classSubmissionPageSchema, errors: [403, 404] })
  submissions(
    @CurrentUser() user: User,
    @Id() id: string,
    @Query({ schema: classWorkQuery }) query: ClassWorkQuery,
  ): Promise<Page<ClassSubmission>> {
    return this.gradebook.submissions(user, id, query);
  }

  @Get('submissions/:submissionId')
  @Route({ summary: "Get one's code and report", returns: submissionSchema, errors: [403, 404] })
  submission(
    @CurrentUser() user: User,
    @Id() id: string,
    @Id('submissionId') submissionId: string,
  ): Promise<SubmissionView> {
    return this.gradebook.submission(user, id, submissionId);
  }
}
