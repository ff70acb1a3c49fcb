import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Roles } from '../../auth/access.js';
import type { User } from '../../auth/user.entity.js';
import { Id, Route } from '../../common/route.js';
import { sharedExamSchema, type SharedExamView } from '../shared-exam.schemas.js';
import { commentSchema, feedbackSchema, newMarkSchema, newResitSchema } from './marking.schemas.js';
import type { Comment, Feedback, NewMark, NewResit } from './marking.schemas.js';
import { MarkingService } from './marking.service.js';
import { ResitsService } from './resits.service.js';

@ApiTags('Shared exams')
@Controller()
export class MarkingController {
  constructor(
    private readonly marking: MarkingService,
    private readonly resits: ResitsService,
  ) {}

  @Get('shared-exams/:id/reviews/:examId/feedback')
  @Roles('instructor')
  @Route({ summary: "Get a learner's comment, changed marks and resits", returns: feedbackSchema, errors: [403, 404] })
  feedback(@CurrentUser() instructor: User, @Id() sharedId: string, @Id('examId') examId: string): Promise<Feedback> {
    return this.marking.feedback({ instructor, sharedId, examId });
  }

  @Put('shared-exams/:id/reviews/:examId/comment')
  @Roles('instructor')
  @Route({ summary: "Comment on a learner's exam", returns: feedbackSchema, errors: [403, 404] })
  comment(
    @CurrentUser() instructor: User,
    @Id() sharedId: string,
    @Id('examId') examId: string,
    @Body({ schema: commentSchema }) body: Comment,
  ): Promise<Feedback> {
    return this.marking.comment({ instructor, sharedId, examId }, body);
  }

  @Post('shared-exams/:id/reviews/:examId/marks')
  @Roles('instructor')
  @Route({ summary: "Change a task's mark", status: 201, returns: feedbackSchema, errors: [403, 404, 409] })
  changeMark(
    @CurrentUser() instructor: User,
    @Id() sharedId: string,
    @Id('examId') examId: string,
    @Body({ schema: newMarkSchema }) body: NewMark,
  ): Promise<Feedback> {
    return this.marking.changeMark({ instructor, sharedId, examId }, body);
  }

  @Post('shared-exams/:id/resits')
  @Roles('instructor')
  @Route({
    summary: 'Set a resit for some learners',
    status: 201,
    returns: sharedExamSchema,
    errors: [403, 404, 409, 410],
  })
  resit(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: newResitSchema }) body: NewResit,
  ): Promise<SharedExamView> {
    return this.resits.create(user, id, body);
  }

  @Get('exams/:id/feedback')
  @Route({ summary: "Get your instructor's comment, changed marks and resits", returns: feedbackSchema, errors: [404] })
  ownFeedback(@CurrentUser() user: User, @Id() id: string): Promise<Feedback> {
    return this.marking.ownFeedback(user, id);
  }
}
