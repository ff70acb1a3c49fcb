import { BadRequestException, PayloadTooLargeException } from '@nestjs/common';
import { json, type Request, type RequestHandler } from 'express';
import { hasRole } from '../auth/access.js';
import type { TokensService } from '../auth/tokens.service.js';
import { messageOf } from '../common/log.js';

const MIB = 2 ** 20;
/** Room for the largest submission, once JSON has escaped it. */
const USUAL_MIB = 8;
const PROBLEM_MIB = 16;

function parser(mebibytes: number): RequestHandler {
  const parse = json({ limit: mebibytes * MIB, type: ['application/json', 'application/*+json'] });
  return (request, response, next) =>
    parse(request, response, (error?: unknown) => {
      if (!error) return next();
      if ((error as { status?: number }).status === 413) {
        return next(new PayloadTooLargeException(`The request is too large: the limit is ${mebibytes} MiB.`));
      }
      next(new BadRequestException(`The body is not valid JSON: ${messageOf(error)}`));
    });
}

/** Only an instructor who is pushing or previewing a problem may make the server read a large body. */
export function parseJsonBodies(tokens: TokensService): RequestHandler {
  const [usual, large] = [parser(USUAL_MIB), parser(PROBLEM_MIB)];
  const isPush = async ({ method, path, headers }: Request): Promise<boolean> =>
    /^(PUT \/problems\/[^/]+|POST \/problems\/[^/]+\/preview)\/?$/.test(`${method} ${path}`) &&
    hasRole((await tokens.authenticate(headers.authorization)).user, 'instructor');
  return async (request, response, next) => ((await isPush(request)) ? large : usual)(request, response, next);
}
