import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Public } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import type { Page } from '../common/schemas.js';
import type { ProblemLabels } from '../problems/problem.schemas.js';
import { CatalogueService } from './catalogue.service.js';
import {
  cataloguePageSchema,
  catalogueQuery,
  problemPageSchema,
  problemQuery,
  topicsSchema,
} from './practice.schemas.js';
import type { CatalogueQuery, ProblemQuery, Topics } from './practice.schemas.js';
import type { ProblemSummary } from '../problems/summary.schemas.js';

@ApiTags('Problems')
@Controller()
export class CatalogueController {
  constructor(private readonly catalogue: CatalogueService) {}

  @Get('problems')
  @Route({ summary: 'List, search and filter problems', returns: problemPageSchema })
  list(@CurrentUser() user: User, @Query({ schema: problemQuery }) query: ProblemQuery): Promise<Page<ProblemSummary>> {
    return this.catalogue.list(user, query);
  }

  @Get('catalogue')
  @Public()
  @Route({
    summary: 'List problems for a visitor, if registration is open',
    returns: cataloguePageSchema,
    errors: [403],
  })
  forVisitors(@Query({ schema: catalogueQuery }) query: CatalogueQuery): Promise<Page<ProblemLabels>> {
    return this.catalogue.forVisitors(query);
  }

  @Get('topics')
  @Route({ summary: 'List topics', returns: topicsSchema })
  topics(): Promise<Topics> {
    return this.catalogue.topics();
  }
}
