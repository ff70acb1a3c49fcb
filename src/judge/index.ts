export { checkSourceFile, checkSourceFiles, kindOf, SOURCE_LIMITS } from '../engine/sources/index.js';
export { startLabs } from '../engine/index.js';
export { Judge } from './judge.js';
export { inputPlaces, previewOf } from './cluster.js';
export { bringsOwnCluster } from './yarn.js';
export { errorOutput } from '../engine/cluster/cell-outputs.js';
export { gradeSitting, remake, type SatEdition } from './sitting.js';
export { UNFAIR_EDITION } from './verification.js';
