import { STATUS_CODES } from 'node:http';
import { applyDecorators, HttpCode, Param } from '@nestjs/common';
import { ApiOperation, ApiResponse, getSchemaPath } from '@nestjs/swagger';
import type { z } from 'zod';
import { idSchema } from './schemas.js';

interface RouteOptions {
  summary: string;
  description?: string;
  /** The JSON answer. */
  returns?: z.ZodType;
  /** The media type of an answer that is text rather than JSON. */
  produces?: string;
  /** 200 by default, or 204 when there is no answer. */
  status?: number;
  /** The errors worth naming. Any route may also answer 400, 401, 413 or 503. */
  errors?: number[];
}

const problemContent = { 'application/problem+json': { schema: { $ref: getSchemaPath('ProblemDetails') } } };

/** Sets a route's status and describes it in the OpenAPI document. */
export function Route({ summary, description, returns, produces, status, errors = [] }: RouteOptions): MethodDecorator {
  const success = status ?? (returns || produces ? 200 : 204);
  const body = produces ? { content: { [produces]: { schema: { type: 'string' } } } } : { standardSchema: returns };
  return applyDecorators(
    HttpCode(success),
    ApiOperation({ summary, description }),
    ApiResponse({ status: success, description: STATUS_CODES[success], ...body }),
    ...errors.map((code) => ApiResponse({ status: code, description: STATUS_CODES[code], content: problemContent })),
    ApiResponse({ status: 'default', description: 'Error', content: problemContent }),
  );
}

/** A UUID in the path. */
export const Id = (name = 'id'): ParameterDecorator => Param(name, { schema: idSchema });
