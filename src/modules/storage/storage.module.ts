import { Module } from '@nestjs/common';
import { Clearing } from './clearing.js';
import { Quota } from './quota.js';
import { StorageController } from './storage.controller.js';

@Module({ controllers: [StorageController], providers: [Clearing, Quota], exports: [Quota] })
export class StorageModule {}
