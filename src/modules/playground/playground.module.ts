import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClustersModule } from '../clusters/clusters.module.js';
import { StorageModule } from '../storage/storage.module.js';
import { PlaygroundDraft } from './playground-draft.entity.js';
import { PlaygroundController } from './playground.controller.js';
import { PlaygroundService } from './playground.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([PlaygroundDraft]), ClustersModule, StorageModule],
  controllers: [PlaygroundController],
  providers: [PlaygroundService],
})
export class PlaygroundModule {}
