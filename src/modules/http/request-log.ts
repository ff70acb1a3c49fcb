import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { log, logContext } from '../common/log.js';
import type { Metrics } from '../common/metrics.js';

const PROBES = /\/(health|ready|info|metrics)$/;

/** Gives each request an id, or keeps the one that a proxy gave it, then logs and times its answer. */
export const logRequests =
  (metrics: Metrics): RequestHandler =>
  (request, response, next) => {
    const requestId = /^[\w.:-]{1,100}$/.exec(request.header('X-Request-Id') ?? '')?.[0] ?? randomUUID();
    const { method, path } = request;
    const stopTimer = metrics.requests.startTimer();
    response.setHeader('X-Request-Id', requestId);
    response.once('close', () => {
      const { route, user } = request as { route?: { path: unknown }; user?: { id: string } };
      const status = response.statusCode;
      const seconds = stopTimer({ method, status, route: typeof route?.path === 'string' ? route.path : 'other' });
      const fields = { requestId, method, path, status, ms: Math.round(seconds * 1000), userId: user?.id };
      log[PROBES.test(path) ? 'debug' : 'info'](fields, 'Request');
    });
    logContext.run({ requestId }, next);
  };
