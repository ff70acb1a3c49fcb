import { Body, Controller, Delete, Get, Param, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { type Page, slugSchema } from '../common/schemas.js';
import { type NewDraft, newDraftSchema, type Saved, savedSchema } from '../drafts/draft.schemas.js';
import { type Inputs, inputsSchema, type Solutions, solutionsSchema } from '../problems/problem.schemas.js';
import { draftSchema, hintsSchema, problemSchema } from './practice.schemas.js';
import type { Draft, ProblemView } from './practice.schemas.js';
import { PracticeService } from './practice.service.js';

const Slug = (): ParameterDecorator => Param('slug', { schema: slugSchema });

@ApiTags('Problems')
@Controller()
export class PracticeController {
  constructor(private readonly practice: PracticeService) {}

  @Get('problems/:slug')
  @Route({ summary: 'Get a problem, with its statement and starter code', returns: problemSchema, errors: [404] })
  get(@CurrentUser() user: User, @Slug() slug: string): Promise<ProblemView> {
    return this.practice.problem(user, slug);
  }

  @Get('problems/:slug/inputs')
  @Route({ summary: "Preview a problem's inputs", returns: inputsSchema, errors: [404] })
  inputs(@CurrentUser() user: User, @Slug() slug: string): Promise<Inputs> {
    return this.practice.inputs(user, slug);
  }

  @Post('problems/:slug/warm')
  @Route({ summary: 'Get your lab ready for this problem', errors: [404, 429] })
  warm(@CurrentUser() user: User, @Slug() slug: string): Promise<void> {
    return this.practice.warm(user, slug);
  }

  @Get('problems/:slug/hints')
  @Route({ summary: 'Get the hints you have asked for', returns: hintsSchema, errors: [403, 404] })
  hints(@CurrentUser() user: User, @Slug() slug: string): Promise<Page<string>> {
    return this.practice.hints(user, slug);
  }

  @Post('problems/:slug/hints')
  @Route({ summary: 'Ask for one more hint', returns: hintsSchema, errors: [403, 404] })
  nextHint(@CurrentUser() user: User, @Slug() slug: string): Promise<Page<string>> {
    return this.practice.nextHint(user, slug);
  }

  @Get('problems/:slug/solutions')
  @Route({ summary: 'Get the solutions, after a pass or giving up', returns: solutionsSchema, errors: [403, 404] })
  solutions(@CurrentUser() user: User, @Slug() slug: string): Promise<Solutions> {
    return this.practice.solutions(user, slug);
  }

  @Post('problems/:slug/give-up')
  @Route({ summary: 'Give up, and get the solutions', returns: solutionsSchema, errors: [403, 404] })
  giveUp(@CurrentUser() user: User, @Slug() slug: string): Promise<Solutions> {
    return this.practice.giveUp(user, slug);
  }

  @Get('problems/:slug/draft')
  @Route({ summary: 'Get your drafts', returns: draftSchema, errors: [403, 404] })
  draft(@CurrentUser() user: User, @Slug() slug: string): Promise<Draft> {
    return this.practice.draft(user, slug);
  }

  @Put('problems/:slug/draft')
  @Route({ summary: 'Save your draft', returns: savedSchema, errors: [403, 404, 412] })
  saveDraft(
    @CurrentUser() user: User,
    @Slug() slug: string,
    @Body({ schema: newDraftSchema }) body: NewDraft,
  ): Promise<Saved> {
    return this.practice.saveDraft(user, slug, body);
  }

  @Delete('problems/:slug/draft')
  @Route({ summary: 'Discard your drafts and their copies', errors: [403, 404] })
  discardDraft(@CurrentUser() user: User, @Slug() slug: string): Promise<void> {
    return this.practice.discardDraft(user, slug);
  }
}
