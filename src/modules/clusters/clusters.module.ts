import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { Blobs } from './blobs.js';
import { ClusterCalls } from './calls.js';
import { CellRecords } from './cell-records.js';
import { ClusterCell } from './cell.entity.js';
import { CellsController } from './cells.controller.js';
import { CellsService } from './cells.service.js';
import { ClusterSettings } from './cluster-settings.js';
import { Cluster, ClusterItem } from './cluster.entity.js';
import { ClustersController } from './clusters.controller.js';
import { ClustersService } from './clusters.service.js';
import { ClusterFilesController } from './files.controller.js';
import { ClusterFilesService } from './files.service.js';
import { ClusterRecords } from './records.js';
import { ClusterSockets } from './sockets.js';
import { Ticket } from './ticket.entity.js';
import { Tickets } from './tickets.js';
import { YarnController } from './yarn.controller.js';
import { YarnService } from './yarn.service.js';

const shared = [Blobs, CellRecords, ClusterCalls, ClusterRecords, ClusterSettings, ClustersService];

@Module({
  imports: [
    TypeOrmModule.forFeature([Cluster, ClusterCell, ClusterItem, Ticket]),
    AuthModule,
    ProblemsModule,
    QueueModule,
  ],
  controllers: [ClustersController, ClusterFilesController, CellsController, YarnController],
  providers: [...shared, CellsService, ClusterFilesService, ClusterSockets, Tickets, YarnService],
  exports: shared,
})
export class ClustersModule {}
