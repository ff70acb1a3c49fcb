import { BadRequestException, createParamDecorator } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { Request } from 'express';

const HEADER = 'Idempotency-Key';

const describeHeader: ParameterDecorator = (target, method = '') => {
  const describe = ApiHeader({
    name: HEADER,
    required: false,
    description: 'A request that is sent again with the same key is answered with the id of the first.',
  });
  describe(target, method, Object.getOwnPropertyDescriptor(target, method) ?? {});
};

/** The header's value, or undefined. */
export const IdempotencyKey = createParamDecorator(
  (_: unknown, context) => {
    const key = context.switchToHttp().getRequest<Request>().header(HEADER);
    if (key === undefined || /^[ -~]{1,255}$/.test(key)) return key;
    throw new BadRequestException(`${HEADER} must have 1 to 255 printable ASCII characters.`);
  },
  [describeHeader],
);
