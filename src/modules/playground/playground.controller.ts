import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { newDraftSchema, savedSchema, shelfSchema } from '../drafts/draft.schemas.js';
import type { NewDraft, Saved, Shelf } from '../drafts/draft.schemas.js';
import { PlaygroundService } from './playground.service.js';

const draftSchema = shelfSchema.extend({}).meta({ id: 'PlaygroundDraft' });

@ApiTags('Cluster')
@Controller('playground')
export class PlaygroundController {
  constructor(private readonly playground: PlaygroundService) {}

  @Get('draft')
  @Route({ summary: "Get your Playground's notebook", returns: draftSchema, errors: [403] })
  draft(@CurrentUser() user: User): Promise<Shelf> {
    return this.playground.draft(user);
  }

  @Put('draft')
  @Route({ summary: "Save your Playground's notebook", returns: savedSchema, errors: [409, 412] })
  saveDraft(@CurrentUser() user: User, @Body({ schema: newDraftSchema }) body: NewDraft): Promise<Saved> {
    return this.playground.saveDraft(user, body);
  }
}
