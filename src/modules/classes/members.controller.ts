import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Roles } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Id, Route } from '../common/route.js';
import type { Page } from '../common/schemas.js';
import { memberChangeSchema, memberLinkSchema, memberLinksSchema } from './class.schemas.js';
import { memberPageSchema, memberSchema } from './class.schemas.js';
import type { MemberChange, MemberLink, MemberView } from './class.schemas.js';
import { MembersService } from './members.service.js';
import { type ClassList, classListSchema, type Roster, rosterSchema } from './roster/roster.schemas.js';
import { RosterService } from './roster/roster.service.js';

@ApiTags('Classes')
@Controller('classes/:id')
@Roles('instructor')
export class MembersController {
  constructor(
    private readonly members: MembersService,
    private readonly roster: RosterService,
  ) {}

  @Post('roster/preview')
  @Route({ summary: 'See how a class list is understood', returns: rosterSchema, errors: [403, 404, 409] })
  preview(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: classListSchema }) body: ClassList,
  ): Promise<Roster> {
    return this.roster.preview(user, id, body);
  }

  @Post('roster')
  @Route({ summary: 'Make the accounts of a class list, all or none', returns: rosterSchema, errors: [403, 404, 409] })
  enrol(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: classListSchema }) body: ClassList,
  ): Promise<Roster> {
    return this.roster.enrol(user, id, body);
  }

  @Post('links')
  @Route({
    summary: 'Issue new sign-in links for all who have not used theirs',
    status: 201,
    returns: memberLinksSchema,
    errors: [403, 404],
  })
  firstLinks(@CurrentUser() user: User, @Id() id: string): Promise<Page<MemberLink>> {
    return this.members.firstLinks(user, id);
  }

  @Get('members')
  @Route({ summary: "List a class's learners", returns: memberPageSchema, errors: [403, 404] })
  list(@CurrentUser() user: User, @Id() id: string): Promise<Page<MemberView>> {
    return this.members.list(user, id);
  }

  @Patch('members/:userId')
  @Route({ summary: "Correct a learner's name in this class", returns: memberSchema, errors: [403, 404] })
  rename(
    @CurrentUser() user: User,
    @Id() id: string,
    @Id('userId') userId: string,
    @Body({ schema: memberChangeSchema }) body: MemberChange,
  ): Promise<MemberView> {
    return this.members.rename(user, id, userId, body);
  }

  @Delete('members/:userId')
  @Route({ summary: 'Take a learner out of the class', errors: [403, 404] })
  remove(@CurrentUser() user: User, @Id() id: string, @Id('userId') userId: string): Promise<void> {
    return this.members.remove(user, id, userId);
  }

  @Post('members/:userId/link')
  @Route({
    summary: "Issue a reset link for an account that the class's list made",
    status: 201,
    returns: memberLinkSchema,
    errors: [403, 404],
  })
  resetLink(@CurrentUser() user: User, @Id() id: string, @Id('userId') userId: string): Promise<MemberLink> {
    return this.members.resetLink(user, id, userId);
  }
}
