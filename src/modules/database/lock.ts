import type { EntityManager } from 'typeorm';

/** Waits until no other transaction, in any process, holds the lock of this name. Held until the transaction ends. */
export async function lock(manager: EntityManager, name: string): Promise<void> {
  await manager.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
}
