import { createParamDecorator } from '@nestjs/common';
import type { Response } from 'express';

/** A signal that aborts when the request's connection closes, so that nothing goes on waiting for nobody. */
export const ClientGone = createParamDecorator((_: unknown, context): AbortSignal => {
  const response = context.switchToHttp().getResponse<Response>();
  const controller = new AbortController();
  if (response.closed) controller.abort();
  response.once('close', () => controller.abort());
  return controller.signal;
});
