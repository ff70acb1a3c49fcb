import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { Request } from 'express';
import { type Role, ROLES } from './roles.js';
import type { User } from './user.entity.js';

export const ACCESS = 'access';
export type Access = Role | 'public';

export interface Caller {
  user: User;
  tokenId: string;
}

export type SignedInRequest = Request & Caller;

const allow = (access: Access): ClassDecorator & MethodDecorator =>
  applyDecorators(SetMetadata(ACCESS, access), ApiExtension('x-access', access));

/** Every other route needs a token. */
export const Public = (): ClassDecorator & MethodDecorator => allow('public');

/** This role or a higher one. */
export const Roles = (least: Role): ClassDecorator & MethodDecorator => allow(least);

export const hasRole = (user: User, least: Role): boolean => ROLES.indexOf(user.role) >= ROLES.indexOf(least);

const callerOf = (context: ExecutionContext): Caller => context.switchToHttp().getRequest<SignedInRequest>();

export const CurrentUser = createParamDecorator((_: unknown, context) => callerOf(context).user);

export const CurrentTokenId = createParamDecorator((_: unknown, context) => callerOf(context).tokenId);
