import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { z } from 'zod';
import { InvalidRequestException } from './errors.js';

const MAX_ERRORS = 10;
const MAX_MESSAGE_LENGTH = 300;

function describeMissing(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type' || issue.input !== undefined) return undefined;
  return issue.path?.length ? 'is missing' : 'is missing. Send JSON, with Content-Type: application/json';
}

/** Checks each `@Body({ schema })`, `@Query({ schema })` and `@Param(name, { schema })` against its Zod schema. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type, data }: ArgumentMetadata): unknown {
    if (!schema) return value;
    const result = (schema as z.ZodType).safeParse(value, { error: describeMissing });
    if (result.success) return result.data;
    throw new InvalidRequestException(
      result.error.issues.slice(0, MAX_ERRORS).map(({ path, message }) => ({
        path: path.join('.').slice(0, MAX_MESSAGE_LENGTH) || (data ?? type),
        message: message.slice(0, MAX_MESSAGE_LENGTH),
      })),
    );
  }
}
