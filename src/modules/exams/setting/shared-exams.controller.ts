import { Body, Controller, Delete, Get, Patch, Post, Put, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentUser, Roles } from '../../auth/access.js';
import type { User } from '../../auth/user.entity.js';
import { Id, Route } from '../../common/route.js';
import { type Page, pageQuery, type PageQuery } from '../../common/schemas.js';
import { type Review, reviewSchema } from '../exam.schemas.js';
import { extraTimeSchema, learnerResultsSchema, newSharedExamSchema, regradeSchema } from '../shared-exam.schemas.js';
import { sharedExamChangeSchema, sharedExamPageSchema, sharedExamSchema } from '../shared-exam.schemas.js';
import type { ExtraTime, LearnerResult, NewSharedExam, Regrade } from '../shared-exam.schemas.js';
import type { SharedExamChange, SharedExamView } from '../shared-exam.schemas.js';
import { ReviewService } from '../sitting/review.service.js';
import { type PassRate, passRatesSchema } from './marking.schemas.js';
import { SharedExamsService } from './shared-exams.service.js';
import { SharedResultsService } from './shared-results.service.js';

@ApiTags('Shared exams')
@Controller('shared-exams')
@Roles('instructor')
export class SharedExamsController {
  constructor(
    private readonly shared: SharedExamsService,
    private readonly results: SharedResultsService,
    private readonly reviews: ReviewService,
  ) {}

  @Post()
  @Route({ summary: 'Set an exam and get its code', status: 201, returns: sharedExamSchema, errors: [403, 404, 410] })
  create(
    @CurrentUser() user: User,
    @Body({ schema: newSharedExamSchema }) body: NewSharedExam,
  ): Promise<SharedExamView> {
    return this.shared.create(user, body);
  }

  @Get()
  @Route({ summary: 'List the exams you have set, newest first', returns: sharedExamPageSchema, errors: [403] })
  list(@CurrentUser() user: User, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<SharedExamView>> {
    return this.shared.list(user, query);
  }

  @Get(':id')
  @Route({ summary: 'Get an exam you have set', returns: sharedExamSchema, errors: [403, 404] })
  get(@CurrentUser() user: User, @Id() id: string): Promise<SharedExamView> {
    return this.shared.get(user, id);
  }

  @Patch(':id')
  @Route({
    summary: 'Change its title or window, or release its review',
    returns: sharedExamSchema,
    errors: [403, 404],
  })
  change(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: sharedExamChangeSchema }) body: SharedExamChange,
  ): Promise<SharedExamView> {
    return this.shared.change(user, id, body);
  }

  @Delete(':id')
  @Route({ summary: 'Delete an exam that nobody has started', errors: [403, 404, 409] })
  remove(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.shared.remove(user, id);
  }

  @Put(':id/extra-time')
  @Route({ summary: 'Grant extra time to one learner or to all', returns: sharedExamSchema, errors: [403, 404, 409] })
  grantExtraTime(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: extraTimeSchema }) body: ExtraTime,
  ): Promise<SharedExamView> {
    return this.shared.grantExtraTime(user, id, body);
  }

  @Get(':id/results')
  @Route({ summary: "List everyone's results", returns: learnerResultsSchema, errors: [403, 404] })
  listResults(@CurrentUser() user: User, @Id() id: string): Promise<Page<LearnerResult>> {
    return this.results.list(user, id);
  }

  @Get(':id/results.csv')
  @Route({ summary: 'Export the results for a spreadsheet', produces: 'text/csv', errors: [403, 404] })
  async exportResults(@CurrentUser() user: User, @Id() id: string, @Res() response: Response): Promise<void> {
    const csv = await this.results.csv(user, id);
    response.attachment('results.csv').send(csv);
  }

  @Get(':id/pass-rates')
  @Route({ summary: 'Get how many passed each problem', returns: passRatesSchema, errors: [403, 404] })
  passRates(@CurrentUser() user: User, @Id() id: string): Promise<Page<PassRate>> {
    return this.results.passRates(user, id);
  }

  @Get(':id/reviews/:examId')
  @Route({ summary: "Get one learner's code and reports", returns: reviewSchema, errors: [403, 404, 409] })
  review(@CurrentUser() user: User, @Id() id: string, @Id('examId') examId: string): Promise<Review> {
    return this.reviews.ofLearner(user, id, examId);
  }

  @Post(':id/regrade')
  @Route({
    summary: 'Grade again the answers to problems that have changed',
    status: 202,
    returns: regradeSchema,
    errors: [403, 404],
  })
  regrade(@CurrentUser() user: User, @Id() id: string): Promise<Regrade> {
    return this.results.regrade(user, id);
  }
}
