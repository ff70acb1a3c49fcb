import { NestFactory } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';
import { AppModule } from './app.module.js';
import { Database } from './database/database.js';
import { API_PREFIX, describeApi } from './http/openapi.js';

/** Needs no database: a preview reads the modules without making any provider. */
export async function openApiDocument(): Promise<OpenAPIObject> {
  const app = await NestFactory.create(
    AppModule.forRoot(() => Database.open()),
    { preview: true, logger: ['error'] },
  );
  return describeApi(app.setGlobalPrefix(API_PREFIX));
}
