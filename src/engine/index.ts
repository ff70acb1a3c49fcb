import type { Labs, Limits } from './types.js';

export declare function startLabs(options?: { limits?: Limits; maxLabs?: number; spares?: number }): Promise<Labs>;
