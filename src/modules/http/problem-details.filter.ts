import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, HttpStatus } from '@nestjs/common';
import type { Request, Response } from 'express';
import { UsageError } from '../../settings.js';
import { InvalidRequestException, TooManyRequestsException } from '../common/errors.js';
import { log } from '../common/log.js';
import type { ProblemDetails } from '../common/schemas.js';
import { isDatabaseOutage } from '../database/outage.js';

const OUTAGE_RETRY_SECONDS = 2;

/** Express's own middleware marks the errors that the client caused with a status. */
function clientStatusOf(error: unknown): number | undefined {
  const status = error instanceof Error && 'status' in error ? Number(error.status) : NaN;
  return status >= 400 && status < 500 ? status : undefined;
}

function explain(error: unknown): { status: number; detail: string } {
  if (error instanceof HttpException) return { status: error.getStatus(), detail: error.message };
  if (error instanceof UsageError) return { status: HttpStatus.BAD_REQUEST, detail: error.message };
  const status = clientStatusOf(error);
  if (status) return { status, detail: (error as Error).message };
  log.error({ err: error }, 'A request failed');
  return isDatabaseOutage(error)
    ? { status: HttpStatus.SERVICE_UNAVAILABLE, detail: 'The database is unreachable or full. Try again shortly.' }
    : { status: HttpStatus.INTERNAL_SERVER_ERROR, detail: 'The server failed. Its log has the cause, by request id.' };
}

function headersFor(error: unknown, status: number): Record<string, string> {
  if (error instanceof TooManyRequestsException) return { 'Retry-After': String(error.retryAfterSeconds) };
  if (status === 503) return { 'Retry-After': String(OUTAGE_RETRY_SECONDS) };
  return status === 401 ? { 'WWW-Authenticate': 'Bearer' } : {};
}

/** Answers every error as RFC 9457 problem details. */
@Catch()
export class ProblemDetailsFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const { status, detail } = explain(error);
    if (response.headersSent) return void response.end();
    const body: ProblemDetails = {
      type: 'about:blank',
      title: STATUS_CODES[status] ?? 'Error',
      status,
      detail,
      instance: request.originalUrl.replace(/\?.*/s, ''),
      requestId: String(response.getHeader('X-Request-Id')),
      errors: error instanceof InvalidRequestException ? error.errors : undefined,
    };
    response.status(status).set(headersFor(error, status)).type('application/problem+json').json(body);
  }
}
