import { type DynamicModule, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Database } from './database.js';
import { Notifications } from './notifications.js';
import { Relay } from './relay.js';

@Module({})
export class DatabaseModule {
  /** Nothing is opened until a provider is made, so the routes can be described without a database. */
  static forRoot(open: () => Promise<Database>): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => ({ type: 'postgres' }),
          dataSourceFactory: async () => (await open()).source,
        }),
      ],
      providers: [{ provide: Database, useFactory: open }, Notifications, Relay],
      exports: [Database, Notifications, Relay],
    };
  }
}
