import { Controller, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { slugSchema } from '../common/schemas.js';
import { lessonSchema, type LessonView, type Tracks, tracksSchema } from './tracks.schemas.js';
import { TracksService } from './tracks.service.js';

@ApiTags('Problems')
@Controller()
export class TracksController {
  constructor(private readonly tracks: TracksService) {}

  @Get('tracks')
  @Route({ summary: 'List the steps of the tracks, and your next one', returns: tracksSchema })
  list(@CurrentUser() user: User): Promise<Tracks> {
    return this.tracks.of(user);
  }

  @Get('lessons/:lesson')
  @Route({ summary: "Get a step's lesson", returns: lessonSchema, errors: [404] })
  lesson(@Param('lesson', { schema: slugSchema }) slug: string): LessonView {
    return this.tracks.lesson(slug);
  }
}
