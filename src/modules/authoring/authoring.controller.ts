import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Roles } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { type Page, pageQuery, type PageQuery, slugSchema, waitQuery, type WaitQuery } from '../common/schemas.js';
import {
  folderSchema,
  previewSchema,
  pushQuery,
  versionNumberSchema,
  versionPageSchema,
  versionSchema,
} from './authoring.schemas.js';
import type { Folder, Preview, PushQuery, VersionView } from './authoring.schemas.js';
import { AuthoringService } from './authoring.service.js';
import { PreviewService } from './preview.service.js';

const Slug = (): ParameterDecorator => Param('slug', { schema: slugSchema });
const VersionNumber = (): ParameterDecorator => Param('number', { schema: versionNumberSchema });

@ApiTags('Authoring')
@Controller('problems/:slug')
@Roles('instructor')
export class AuthoringController {
  constructor(
    private readonly authoring: AuthoringService,
    private readonly previews: PreviewService,
  ) {}

  @Put()
  @Route({
    summary: 'Create a problem, or push a new version of it',
    description: 'A worker verifies the version. Learners get it once it is proven.',
    status: 202,
    returns: versionSchema,
    errors: [403, 409, 429],
  })
  push(
    @CurrentUser() user: User,
    @Slug() slug: string,
    @Body({ schema: folderSchema }) body: Folder,
    @Query({ schema: pushQuery }) { publish }: PushQuery,
  ): Promise<VersionView> {
    return this.authoring.push(user, slug, body, { isHeld: publish === 'false' });
  }

  @Get('scaffold')
  @Route({ summary: 'Get a small working problem to start from', returns: folderSchema, errors: [403, 409] })
  scaffold(@Slug() slug: string): Promise<Folder> {
    return this.authoring.scaffold(slug);
  }

  @Post('preview')
  @Route({ summary: "See a folder's statement and expected rows", returns: previewSchema, errors: [403, 429] })
  preview(
    @CurrentUser() user: User,
    @Slug() slug: string,
    @Body({ schema: folderSchema }) body: Folder,
  ): Promise<Preview> {
    return this.previews.preview(user, slug, body);
  }

  @Delete()
  @Route({ summary: 'Retire a problem', errors: [403, 404] })
  retire(@CurrentUser() user: User, @Slug() slug: string): Promise<void> {
    return this.authoring.retire(user, slug);
  }

  @Post('reinstate')
  @Route({ summary: 'Offer a retired problem again', errors: [403, 404] })
  reinstate(@CurrentUser() user: User, @Slug() slug: string): Promise<void> {
    return this.authoring.reinstate(user, slug);
  }

  @Get('versions')
  @Route({ summary: "List a problem's versions, newest first", returns: versionPageSchema, errors: [403, 404] })
  versions(
    @CurrentUser() user: User,
    @Slug() slug: string,
    @Query({ schema: pageQuery }) page: PageQuery,
  ): Promise<Page<VersionView>> {
    return this.authoring.versions(user, slug, page);
  }

  @Get('versions/:number')
  @Route({ summary: 'Get a version, and what verifying it found', returns: versionSchema, errors: [403, 404] })
  version(
    @CurrentUser() user: User,
    @Slug() slug: string,
    @VersionNumber() number: number,
    @Query({ schema: waitQuery }) { wait }: WaitQuery,
  ): Promise<VersionView> {
    return this.authoring.version(user, slug, number, wait);
  }

  @Get('versions/:number/files')
  @Route({ summary: "Get a version's folder", returns: folderSchema, errors: [403, 404] })
  folder(@CurrentUser() user: User, @Slug() slug: string, @VersionNumber() number: number): Promise<Folder> {
    return this.authoring.folder(user, slug, number);
  }
}
