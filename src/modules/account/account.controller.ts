import { pipeline } from 'node:stream/promises';
import { Body, ConflictException, Controller, Delete, Get, Ip, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { CurrentUser, Roles } from '../auth/access.js';
import { AuthService } from '../auth/auth.service.js';
import type { User } from '../auth/user.entity.js';
import { log } from '../common/log.js';
import { Route } from '../common/route.js';
import { idSchema, timeSchema } from '../common/schemas.js';
import { Erasure } from './erasure.js';
import { ExportService } from './export.service.js';

const confirmationSchema = z.strictObject({ password: z.string().max(1024) }).meta({ id: 'Confirmation' });

const exportSchema = z
  .looseObject({
    format: z.string(),
    exportedAt: timeSchema,
    withheld: z.array(z.string()).describe('Problems that an exam has closed. Your work on them is left out.'),
  })
  .meta({ id: 'AccountExport', description: 'Every other key is a table, with your rows of it.' });

@ApiTags('Accounts')
@Controller()
export class AccountController {
  constructor(
    private readonly auth: AuthService,
    private readonly exports: ExportService,
    private readonly erasure: Erasure,
  ) {}

  @Get('me/export')
  @Route({ summary: 'Download all that is yours', returns: exportSchema, errors: [429] })
  async export(@CurrentUser() user: User, @Res() response: Response): Promise<void> {
    const document = await this.exports.open(user);
    // A failure breaks the connection, so that half an export is never taken for a whole one.
    await pipeline(document, response.attachment(`sparring-${user.username}.json`)).catch((err: unknown) =>
      log.warn({ err }, 'An export was cut short'),
    );
  }

  @Delete('me')
  @Route({ summary: 'Delete your account and all that is yours', errors: [403, 409, 429] })
  async leave(
    @CurrentUser() user: User,
    @Body({ schema: confirmationSchema }) { password }: z.infer<typeof confirmationSchema>,
    @Ip() address: string,
  ): Promise<void> {
    await this.auth.confirm(user, password, address);
    await this.erasure.erase(user.id);
  }

  @Delete('users/:id')
  @Roles('admin')
  @Route({ summary: "Delete someone's account and all that is theirs", errors: [403, 404, 409] })
  remove(@CurrentUser() admin: User, @Param('id', { schema: idSchema }) id: string): Promise<void> {
    if (id.toLowerCase() === admin.id) throw new ConflictException('Deleting your own account takes your password.');
    return this.erasure.erase(id);
  }
}
