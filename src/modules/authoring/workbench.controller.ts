import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { TABLES } from '../../bank/index.js';
import { CurrentUser, Roles } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { type Page, pageQuery, type PageQuery } from '../common/schemas.js';
import { authoredPageSchema, type AuthoredProblem, type DataTables, dataTablesSchema } from './authoring.schemas.js';
import { AuthoringService } from './authoring.service.js';

/** What an author needs apart from any one problem. */
@ApiTags('Authoring')
@Controller('authoring')
@Roles('instructor')
export class WorkbenchController {
  constructor(private readonly authoring: AuthoringService) {}

  @Get('problems')
  @Route({ summary: 'List the problems you wrote; for an admin, all', returns: authoredPageSchema, errors: [403] })
  problems(@CurrentUser() user: User, @Query({ schema: pageQuery }) page: PageQuery): Promise<Page<AuthoredProblem>> {
    return this.authoring.list(user, page);
  }

  @Get('tables')
  @Route({ summary: "List the data sets' tables", returns: dataTablesSchema, errors: [403] })
  tables(): DataTables {
    return { items: TABLES.map(({ name, columns }) => ({ name, columns })) };
  }
}
