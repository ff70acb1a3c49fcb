import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Route } from '../common/route.js';
import { idSchema, type Page } from '../common/schemas.js';
import { CurrentTokenId, Roles } from './access.js';
import {
  issuedLinkSchema,
  newUserSchema,
  userChangeSchema,
  userPageSchema,
  userQuery,
  userSchema,
} from './auth.schemas.js';
import type { IssuedLink, NewUser, UserChange, UserQuery, UserView } from './auth.schemas.js';
import { SignInLinks } from './sign-in-links.js';
import { UsersService } from './users.service.js';

@ApiTags('Accounts')
@Controller('users')
@Roles('admin')
export class UsersController {
  constructor(
    private readonly users: UsersService,
    private readonly links: SignInLinks,
  ) {}

  @Get()
  @Route({ summary: 'List accounts', returns: userPageSchema, errors: [403] })
  list(@Query({ schema: userQuery }) query: UserQuery): Promise<Page<UserView>> {
    return this.users.list(query);
  }

  @Post()
  @Route({ summary: 'Make an account for someone', status: 201, returns: userSchema, errors: [403, 409] })
  create(@Body({ schema: newUserSchema }) body: NewUser): Promise<UserView> {
    return this.users.create(body);
  }

  @Patch(':id')
  @Route({ summary: "Set an account's role or password, or disable it", returns: userSchema, errors: [403, 404, 409] })
  change(
    @Param('id', { schema: idSchema }) id: string,
    @Body({ schema: userChangeSchema }) body: UserChange,
    @CurrentTokenId() tokenId: string,
  ): Promise<UserView> {
    return this.users.change(id, body, { keptTokenId: tokenId });
  }

  @Post(':id/link')
  @Route({ summary: 'Issue a link that resets a password', status: 201, returns: issuedLinkSchema, errors: [403, 404] })
  async issueLink(@Param('id', { schema: idSchema }) id: string): Promise<IssuedLink> {
    const [link] = await this.links.issue([id]);
    return link!;
  }
}
