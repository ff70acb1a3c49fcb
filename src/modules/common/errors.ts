import { BadRequestException, HttpException, HttpStatus } from '@nestjs/common';
import type { ProblemDetails } from './schemas.js';

export class TooManyRequestsException extends HttpException {
  constructor(
    message: string,
    readonly retryAfterSeconds: number,
  ) {
    super(message, HttpStatus.TOO_MANY_REQUESTS);
  }
}

export class InvalidRequestException extends BadRequestException {
  constructor(readonly errors: NonNullable<ProblemDetails['errors']>) {
    super(errors.map(({ path, message }) => `${path}: ${message}`).join('; '));
  }
}
