import { Controller, Delete, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { Clearing } from './clearing.js';
import { Quota } from './quota.js';
import { type StorageKind, storageKindSchema, storageSchema, type StorageView } from './storage.schemas.js';

@ApiTags('Accounts')
@Controller('me/storage')
export class StorageController {
  constructor(
    private readonly quota: Quota,
    private readonly clearing: Clearing,
  ) {}

  @Get()
  @Route({ summary: 'How much of your quota you use, and for what', returns: storageSchema })
  measure(@CurrentUser() user: User): Promise<StorageView> {
    return this.quota.measure(user.id);
  }

  @Delete(':kind')
  @Route({ summary: 'Clear one kind of what you have stored', description: 'Verdicts and scores stay.' })
  clear(@CurrentUser() user: User, @Param('kind', { schema: storageKindSchema }) kind: StorageKind): Promise<void> {
    return this.clearing.clear(user.id, kind);
  }
}
