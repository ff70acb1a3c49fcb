import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { ClientGone } from '../common/client-gone.js';
import { Id, Route } from '../common/route.js';
import { waitQuery, type WaitQuery } from '../common/schemas.js';
import { type Accepted, acceptedSchema } from '../submissions/submission.schemas.js';
import { cellSchema, type CellView, type NewCell, newCellSchema } from './cell.schemas.js';
import { CellsService } from './cells.service.js';

@ApiTags('Cluster')
@Controller('cluster')
export class CellsController {
  constructor(private readonly cells: CellsService) {}

  @Post('cells')
  @Route({ summary: 'Run a cell, after those sent before it', status: 202, returns: acceptedSchema, errors: [429] })
  run(@CurrentUser() user: User, @Body({ schema: newCellSchema }) body: NewCell): Promise<Accepted> {
    return this.cells.run(user, body);
  }

  @Get('cells/:id')
  @Route({ summary: 'Get a cell, with its outputs', returns: cellSchema, errors: [403, 404, 429] })
  show(
    @CurrentUser() user: User,
    @Id() id: string,
    @Query({ schema: waitQuery }) { wait }: WaitQuery,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<CellView> {
    return this.cells.show(user, id, wait, clientGone);
  }

  @Post('kernel/interrupt')
  @Route({ summary: 'Stop the cell that is running, and cancel those that wait. Variables stay' })
  interrupt(@CurrentUser() user: User): Promise<void> {
    return this.cells.interrupt(user);
  }

  @Post('kernel/restart')
  @Route({ summary: 'Stop all cells, and forget their variables and temporary views', errors: [429] })
  restart(@CurrentUser() user: User): Promise<void> {
    return this.cells.restart(user);
  }
}
