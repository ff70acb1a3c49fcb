import { join, resolve } from 'node:path';

const shared = process.env.SPARRING_TEST_DATA && resolve(process.env.SPARRING_TEST_DATA);

/** The real retail_db and other people's files are not ours to ship. Tests that need them skip when this is false. */
export const hasSharedData = Boolean(shared);

export const sharedPath = (...parts: string[]) => join(shared || '', ...parts);
