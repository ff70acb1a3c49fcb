import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { NotFoundException } from '@nestjs/common';
import express, { type Router } from 'express';
import { packageRoot } from '../../settings.js';

const root = join(packageRoot, 'web/dist');

/** The built web app. Any other address that a browser opens gets its page, and the app finds the view. */
export function webApp(): Router {
  const router = express.Router();
  router.use((request, _, next) => next(/^\/api(\/|$)/i.test(request.path) ? 'router' : undefined));
  // These names hold a hash of their content.
  router.use('/assets', express.static(join(root, 'assets'), { immutable: true, maxAge: '1y', redirect: false }));
  router.use(express.static(root, { index: false, redirect: false }));
  router.use((request, response, next) => {
    if (!['GET', 'HEAD'].includes(request.method) || request.path.startsWith('/assets/')) return next();
    if (!existsSync(join(root, 'index.html')))
      throw new NotFoundException('The web app is not built. Run "npm run setup".');
    response.sendFile('index.html', { root, headers: { 'Cache-Control': 'no-cache' } });
  });
  return router;
}
