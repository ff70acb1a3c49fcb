import { type CanActivate, type ExecutionContext, ForbiddenException, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { type Access, ACCESS, hasRole } from './access.js';
import { TokensService } from './tokens.service.js';

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly tokens: TokensService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const access = this.reflector.getAllAndOverride<Access | undefined>(ACCESS, targets) ?? 'learner';
    if (access === 'public') return true;
    const request = context.switchToHttp().getRequest<Request>();
    const { user } = Object.assign(request, await this.tokens.authenticate(request.headers.authorization));
    if (!hasRole(user, access)) throw new ForbiddenException(`This needs the ${access} role; yours is ${user.role}.`);
    return true;
  }
}
