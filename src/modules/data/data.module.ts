import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { Schedule } from '../common/schedule.js';
import { SharedData } from './shared-data.js';

@Module({ providers: [SharedData], exports: [SharedData] })
export class DataModule implements OnApplicationBootstrap {
  constructor(
    private readonly data: SharedData,
    private readonly schedule: Schedule,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.data.sync();
    await this.data.shareSecret();
    this.schedule.every('share imported data', 1000, () => this.data.sync());
  }
}
