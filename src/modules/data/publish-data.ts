import { withDatabase } from '../database/database.js';
import { storeData } from './shared-data.js';

/** Hands imported data, or null for the generated, to every process that shares the database. */
export function publishData(bundle: Uint8Array | null): Promise<void> {
  return withDatabase((database) => storeData(database.source.manager, bundle));
}
