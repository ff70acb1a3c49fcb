import { NotFoundException } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import { TokensService } from '../auth/tokens.service.js';
import { ClusterSockets } from '../clusters/sockets.js';
import { Metrics } from '../common/metrics.js';
import { ServerSettings } from '../common/server-settings.js';
import { ValidationPipe } from '../common/validation.pipe.js';
import { parseJsonBodies } from './json-body.js';
import { API_PREFIX, serveApiDocs } from './openapi.js';
import { ProblemDetailsFilter } from './problem-details.filter.js';
import { logRequests } from './request-log.js';
import { webApp } from './web-app.js';

const [SELF, NONE] = ["'self'", "'none'"];

/** HTTPS is left to a proxy: a classroom server is often reached by plain HTTP, which an upgrade would break. */
function securityHeaders(styleSrc: string[]): RequestHandler {
  const directives = {
    defaultSrc: [NONE],
    scriptSrc: [SELF],
    styleSrc,
    fontSrc: [SELF],
    connectSrc: [SELF],
    imgSrc: [SELF, 'data:'],
    baseUri: [NONE],
    formAction: [SELF],
    frameAncestors: [NONE],
  };
  return helmet({ contentSecurityPolicy: { useDefaults: false, directives }, strictTransportSecurity: false });
}

/** Probes and people try these at the root, where the web app would answer anything with 200. */
const rootAliases: RequestHandler = (request, _, next) => {
  if (['/health', '/ready', '/metrics', '/openapi.json'].includes(request.path)) request.url = API_PREFIX + request.url;
  next();
};

const neverCache: RequestHandler = (_, response, next) => {
  response.setHeader('Cache-Control', 'no-store');
  next();
};

const noSuchRoute: RequestHandler = ({ method, path }, _, next) =>
  next(
    path.startsWith(`${API_PREFIX}/`)
      ? undefined
      : new NotFoundException(`Cannot ${method} ${path}: routes are under ${API_PREFIX}.`),
  );

export function configureHttp(app: NestExpressApplication): void {
  app.set('trust proxy', app.get(ServerSettings).proxies);
  app.use(logRequests(app.get(Metrics)), securityHeaders([SELF]), rootAliases);
  // Swagger UI styles itself inline.
  app.use(`${API_PREFIX}/docs`, securityHeaders([SELF, "'unsafe-inline'"]));
  app.use(
    compression({ filter: ({ path }) => path.startsWith('/assets/') || /\.(js|css)$/.test(path) }),
    webApp(),
    noSuchRoute,
  );
  app.use(API_PREFIX, neverCache, parseJsonBodies(app.get(TokensService)));
  app.setGlobalPrefix(API_PREFIX);
  app.useGlobalPipes(new ValidationPipe());
  app.useGlobalFilters(new ProblemDetailsFilter());
  serveApiDocs(app);
  app.get(ClusterSockets).serveOn(app.getHttpServer());
  // Longer than a proxy's or a client's own, or they may reuse a connection just as it closes.
  app.getHttpServer().keepAliveTimeout = 75_000;
}
