import type { ClusterLabs } from './cluster/types.js';
import { labsThatFit } from './lab/capacity.js';
import { ensureImage } from './lab/image.js';
import { Pool } from './lab/pool.js';
import { limitsFromSettings } from './sandbox/limits.js';
import type { Limits } from './types.js';

export interface LabOptions {
  /** What is left out comes from the settings. */
  limits?: Partial<Limits>;
  /** Left out: as many as the memory holds. */
  maxLabs?: number;
  /** Labs kept warm for learners who have none. With 0, a lab starts only what its first run needs. */
  spares?: number;
}

/** Installs what is missing. Labs start in the background, or when they are needed. */
export async function startLabs(options: LabOptions = {}): Promise<ClusterLabs> {
  const limits = { ...limitsFromSettings(), ...options.limits };
  const { maxLabs = labsThatFit(limits), spares = 1 } = options;
  return new Pool({ image: await ensureImage(), limits, maxLabs, spares });
}
