import { Controller, Delete, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { applicationIdSchema, yarnSchema, type YarnView } from './yarn.schemas.js';
import { YarnService } from './yarn.service.js';

@ApiTags('Cluster')
@Controller('cluster/yarn')
export class YarnController {
  constructor(private readonly yarn: YarnService) {}

  @Get()
  @Route({ summary: "Get YARN's figures for practice, and your cluster's applications", returns: yarnSchema })
  show(@CurrentUser() user: User): Promise<YarnView> {
    return this.yarn.show(user);
  }

  @Delete('applications/:id')
  @Route({ summary: 'Kill an application, ending its Spark work', errors: [404] })
  kill(@CurrentUser() user: User, @Param('id', { schema: applicationIdSchema }) id: string): Promise<void> {
    return this.yarn.kill(user, id);
  }
}
