import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Route } from '../common/route.js';
import { idSchema, type Page } from '../common/schemas.js';
import { CurrentUser } from './access.js';
import { issuedTokenSchema, newTokenSchema, tokenPageSchema, tokenQuery } from './auth.schemas.js';
import type { IssuedToken, NewToken, TokenQuery, TokenView } from './auth.schemas.js';
import { TokensService } from './tokens.service.js';
import type { User } from './user.entity.js';

@ApiTags('Accounts')
@Controller('tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get()
  @Route({ summary: 'List your API tokens or your sessions', returns: tokenPageSchema })
  list(@CurrentUser() user: User, @Query({ schema: tokenQuery }) query: TokenQuery): Promise<Page<TokenView>> {
    return this.tokens.list(user, query);
  }

  @Post()
  @Route({ summary: 'Make an API token', status: 201, returns: issuedTokenSchema, errors: [409] })
  create(@CurrentUser() user: User, @Body({ schema: newTokenSchema }) body: NewToken): Promise<IssuedToken> {
    return this.tokens.create(user, body);
  }

  @Delete(':id')
  @Route({ summary: 'Revoke a token', errors: [404] })
  revoke(@CurrentUser() user: User, @Param('id', { schema: idSchema }) id: string): Promise<void> {
    return this.tokens.revoke(user, id);
  }
}
