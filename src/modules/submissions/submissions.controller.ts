import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { ClientGone } from '../common/client-gone.js';
import { Route } from '../common/route.js';
import { idSchema, type Page, waitQuery, type WaitQuery } from '../common/schemas.js';
import { EVENTS_DESCRIPTION, EventsService } from './events.service.js';
import { IdempotencyKey } from './idempotency-key.js';
import { ResultsService } from './results.service.js';
import { acceptedSchema, historyQuery, newRunSchema, newSubmissionSchema } from './submission.schemas.js';
import { scratchRunSchema, submissionPageSchema, submissionSchema } from './submission.schemas.js';
import type { Accepted, HistoryQuery, NewRun, NewSubmission, RunView } from './submission.schemas.js';
import type { SubmissionSummary, SubmissionView } from './submission.schemas.js';
import { SubmissionsService } from './submissions.service.js';

const Id = (): ParameterDecorator => Param('id', { schema: idSchema });
const Wait = (): ParameterDecorator => Query({ schema: waitQuery });
const events = { description: EVENTS_DESCRIPTION, produces: 'text/event-stream', errors: [403, 404] };

@ApiTags('Submissions and runs')
@Controller()
export class SubmissionsController {
  constructor(
    private readonly submissions: SubmissionsService,
    private readonly results: ResultsService,
    private readonly events: EventsService,
  ) {}

  @Post('submissions')
  @Route({ summary: 'Submit a solution', status: 202, returns: acceptedSchema, errors: [403, 404, 410, 422, 429] })
  submit(
    @CurrentUser() user: User,
    @Body({ schema: newSubmissionSchema }) body: NewSubmission,
    @IdempotencyKey() key?: string,
  ): Promise<Accepted> {
    return this.submissions.submit(user, body, key);
  }

  @Get('submissions')
  @Route({ summary: 'List your submissions, newest first', returns: submissionPageSchema })
  list(
    @CurrentUser() user: User,
    @Query({ schema: historyQuery }) query: HistoryQuery,
  ): Promise<Page<SubmissionSummary>> {
    return this.results.history(user, query);
  }

  @Get('submissions/:id')
  @Route({ summary: 'Get a submission and its report', returns: submissionSchema, errors: [403, 404] })
  get(
    @CurrentUser() user: User,
    @Id() id: string,
    @Wait() { wait }: WaitQuery,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<SubmissionView> {
    return this.results.submission(user, id, { seconds: wait, clientGone });
  }

  @Get('submissions/:id/events')
  @Route({ summary: 'Follow a submission', ...events })
  follow(
    @CurrentUser() user: User,
    @Id() id: string,
    @Res() response: Response,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<void> {
    return this.events.stream({ user, kind: 'submission', id }, response, clientGone);
  }

  @Post('submissions/:id/cancel')
  @Route({ summary: 'Cancel a submission', errors: [403, 404, 409] })
  cancel(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.results.cancel({ user, kind: 'submission', id });
  }

  @Post('runs')
  @Route({ summary: 'Run code without grading it', status: 202, returns: acceptedSchema, errors: [404, 422, 429] })
  run(
    @CurrentUser() user: User,
    @Body({ schema: newRunSchema }) body: NewRun,
    @IdempotencyKey() key?: string,
  ): Promise<Accepted> {
    return this.submissions.run(user, body, key);
  }

  @Get('runs/:id')
  @Route({ summary: 'Get a run, with what it printed and wrote', returns: scratchRunSchema, errors: [403, 404] })
  getRun(
    @CurrentUser() user: User,
    @Id() id: string,
    @Wait() { wait }: WaitQuery,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<RunView> {
    return this.results.run(user, id, { seconds: wait, clientGone });
  }

  @Get('runs/:id/events')
  @Route({ summary: 'Follow a run', ...events })
  followRun(
    @CurrentUser() user: User,
    @Id() id: string,
    @Res() response: Response,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<void> {
    return this.events.stream({ user, kind: 'run', id }, response, clientGone);
  }

  @Post('runs/:id/cancel')
  @Route({ summary: 'Cancel a run', errors: [403, 404, 409] })
  cancelRun(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.results.cancel({ user, kind: 'run', id });
  }
}
