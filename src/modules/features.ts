import type { Type } from '@nestjs/common';

/** The modules that build on problems and submissions. */
export const featureModules: Type[] = [];
