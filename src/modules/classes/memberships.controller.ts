import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Id, Route } from '../common/route.js';
import { codeSchema, type Page } from '../common/schemas.js';
import { classInvitationSchema, joiningSchema, membershipPageSchema, membershipSchema } from './class.schemas.js';
import type { ClassInvitation, Joining, Membership } from './class.schemas.js';
import { MembershipsService } from './memberships.service.js';

@ApiTags('Classes')
@Controller()
export class MembershipsController {
  constructor(private readonly memberships: MembershipsService) {}

  @Get('class-codes/:code')
  @Route({ summary: 'See what joining a class would show of you', returns: classInvitationSchema, errors: [404] })
  invitation(@CurrentUser() user: User, @Param('code', { schema: codeSchema }) code: string): Promise<ClassInvitation> {
    return this.memberships.invitation(user, code);
  }

  @Post('classes/join')
  @Route({ summary: 'Join a class by its code', returns: membershipSchema, errors: [404, 409] })
  join(@CurrentUser() user: User, @Body({ schema: joiningSchema }) body: Joining): Promise<Membership> {
    return this.memberships.join(user, body);
  }

  @Get('me/classes')
  @Route({ summary: 'List the classes you are in, with their assignments', returns: membershipPageSchema })
  list(@CurrentUser() user: User): Promise<Page<Membership>> {
    return this.memberships.list(user);
  }

  @Delete('me/classes/:id')
  @Route({ summary: 'Leave a class', errors: [404] })
  leave(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.memberships.leave(user, id);
  }
}
