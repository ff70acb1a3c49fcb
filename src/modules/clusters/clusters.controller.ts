import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentTokenId, CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { addedSchema, addProblemSchema, clusterSchema, terminalNumberSchema, ticketSchema } from './cluster.schemas.js';
import type { AddedView, AddProblem, ClusterView, TicketView } from './cluster.schemas.js';
import { ClustersService } from './clusters.service.js';
import { Tickets } from './tickets.js';

@ApiTags('Cluster')
@Controller('cluster')
export class ClustersController {
  constructor(
    private readonly clusters: ClustersService,
    private readonly tickets: Tickets,
  ) {}

  @Get()
  @Route({ summary: 'Get the state of your cluster', returns: clusterSchema })
  show(@CurrentUser() user: User): Promise<ClusterView> {
    return this.clusters.show(user);
  }

  @Delete()
  @Route({ summary: 'Reset your cluster, deleting its files and tables', errors: [429] })
  reset(@CurrentUser() user: User): Promise<void> {
    return this.clusters.reset(user);
  }

  @Post('problems')
  @Route({ summary: "Add a problem's inputs to your cluster", returns: addedSchema, errors: [404, 409, 429] })
  addProblem(@CurrentUser() user: User, @Body({ schema: addProblemSchema }) body: AddProblem): Promise<AddedView> {
    return this.clusters.addProblem(user, body);
  }

  @Post('tickets')
  @Route({ summary: 'Get a ticket for one socket to a terminal', status: 201, returns: ticketSchema, errors: [429] })
  ticket(@CurrentUser() user: User, @CurrentTokenId() tokenId: string): Promise<TicketView> {
    return this.tickets.issue(user, tokenId);
  }

  @Delete('terminals/:number')
  @Route({ summary: 'Close a terminal, ending what runs in it' })
  closeTerminal(
    @CurrentUser() user: User,
    @Param('number', { schema: terminalNumberSchema }) number: number,
  ): Promise<void> {
    return this.clusters.closeTerminal(user, number);
  }
}
