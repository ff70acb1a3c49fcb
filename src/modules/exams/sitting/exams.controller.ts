import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../../auth/access.js';
import type { User } from '../../auth/user.entity.js';
import { ClientGone } from '../../common/client-gone.js';
import { Id, Route } from '../../common/route.js';
import { codeSchema, type Page, pageQuery, type PageQuery, waitQuery, type WaitQuery } from '../../common/schemas.js';
import { type NewDraft, newDraftSchema } from '../../drafts/draft.schemas.js';
import { IdempotencyKey } from '../../submissions/idempotency-key.js';
import { type Accepted, acceptedSchema } from '../../submissions/submission.schemas.js';
import { answerSchema, draftSavedSchema, examPageSchema, examSchema, flagSchema } from '../exam.schemas.js';
import { newExamSchema, notepadSchema, reviewSchema, taskNumberSchema, taskSchema } from '../exam.schemas.js';
import type { DraftSaved, ExamSummary, ExamView, NewExam, Notepad, Review } from '../exam.schemas.js';
import type { TaskFiles, TaskFlag, TaskView } from '../exam.schemas.js';
import { type Invitation, invitationSchema } from '../shared-exam.schemas.js';
import { ExamStartService } from './exam-start.service.js';
import { ExamsService } from './exams.service.js';
import { NotepadService } from './notepad.service.js';
import { ReviewService } from './review.service.js';
import { TasksService } from './tasks.service.js';

const Task = (): ParameterDecorator => Param('n', { schema: taskNumberSchema });

@ApiTags('Exams')
@Controller()
export class ExamsController {
  constructor(
    private readonly starter: ExamStartService,
    private readonly exams: ExamsService,
    private readonly tasks: TasksService,
    private readonly reviews: ReviewService,
    private readonly notepads: NotepadService,
  ) {}

  @Post('exams')
  @Route({
    summary: "Start a mock exam, a drill or an instructor's exam",
    status: 201,
    returns: examSchema,
    errors: [403, 404, 409, 410, 429],
  })
  start(@CurrentUser() user: User, @Body({ schema: newExamSchema.optional() }) body?: NewExam): Promise<ExamView> {
    return this.starter.start(user, body ?? {});
  }

  @Get('exams')
  @Route({ summary: 'List your exams, newest first', returns: examPageSchema })
  list(@CurrentUser() user: User, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<ExamSummary>> {
    return this.exams.list(user, query);
  }

  @Get('exams/:id')
  @Route({ summary: 'Get an exam and its result', returns: examSchema, errors: [404, 429] })
  get(
    @CurrentUser() user: User,
    @Id() id: string,
    @Query({ schema: waitQuery }) { wait }: WaitQuery,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<ExamView> {
    return wait ? this.exams.waitFor(user, id, wait, clientGone) : this.exams.get(user, id);
  }

  @Post('exams/:id/finish')
  @Route({ summary: 'End an exam and have it graded', returns: examSchema, errors: [404] })
  finish(@CurrentUser() user: User, @Id() id: string): Promise<ExamView> {
    return this.exams.finish(user, id);
  }

  @Get('exams/:id/review')
  @Route({ summary: 'Get the reports, code and solutions of an exam', returns: reviewSchema, errors: [403, 404, 409] })
  review(@CurrentUser() user: User, @Id() id: string): Promise<Review> {
    return this.reviews.own(user, id);
  }

  @Get('exams/:id/notepad')
  @Route({ summary: "Get an exam's notepad", returns: notepadSchema, errors: [404] })
  notepad(@CurrentUser() user: User, @Id() id: string): Promise<Notepad> {
    return this.notepads.read(user, id);
  }

  @Put('exams/:id/notepad')
  @Route({ summary: "Save an exam's notepad", errors: [404, 409] })
  saveNotepad(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: notepadSchema }) body: Notepad,
  ): Promise<void> {
    return this.notepads.write(user, id, body);
  }

  @Get('exams/:id/tasks/:n')
  @Route({ summary: 'Get a task, with your draft', returns: taskSchema, errors: [403, 404] })
  task(@CurrentUser() user: User, @Id() examId: string, @Task() number: number): Promise<TaskView> {
    return this.tasks.get({ user, examId, number });
  }

  @Put('exams/:id/tasks/:n/draft')
  @Route({ summary: "Save a task's draft", returns: draftSavedSchema, errors: [404, 409, 412] })
  saveDraft(
    @CurrentUser() user: User,
    @Id() examId: string,
    @Task() number: number,
    @Body({ schema: newDraftSchema }) body: NewDraft,
  ): Promise<DraftSaved> {
    return this.tasks.saveDraft({ user, examId, number }, body);
  }

  @Post('exams/:id/tasks/:n/submissions')
  @Route({ summary: 'Answer a task', status: 202, returns: acceptedSchema, errors: [404, 409, 422, 429] })
  submit(
    @CurrentUser() user: User,
    @Id() examId: string,
    @Task() number: number,
    @Body({ schema: answerSchema }) body: TaskFiles,
    @IdempotencyKey() key?: string,
  ): Promise<Accepted> {
    return this.tasks.submit({ user, examId, number }, body, key);
  }

  @Put('exams/:id/tasks/:n/flag')
  @Route({ summary: 'Flag a task to come back to', errors: [404, 409] })
  flag(
    @CurrentUser() user: User,
    @Id() examId: string,
    @Task() number: number,
    @Body({ schema: flagSchema }) body: TaskFlag,
  ): Promise<void> {
    return this.tasks.flag({ user, examId, number }, body);
  }

  @Post('exams/:id/tasks/:n/visit')
  @Route({ summary: 'Count the time from now on towards this task', errors: [404, 409] })
  visit(@CurrentUser() user: User, @Id() examId: string, @Task() number: number): Promise<void> {
    return this.tasks.visit({ user, examId, number });
  }

  @Get('exam-codes/:code')
  @Route({ summary: 'See what a code would start', returns: invitationSchema, errors: [403, 404] })
  invitation(@CurrentUser() user: User, @Param('code', { schema: codeSchema }) code: string): Promise<Invitation> {
    return this.starter.invitation(user, code);
  }
}
