import { dataOf, http } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import type { ProblemVersion } from '../api/types.js';
import type { Folder } from './folder.js';

/** A problem as the server has it. A new one has no version and no files. */
export interface Saved {
  version?: ProblemVersion;
  folder: Folder;
}

export async function latestOf(slug: string): Promise<Saved> {
  try {
    const params = { path: { slug }, query: { limit: 1 } };
    const [version] = (await dataOf(http.GET('/api/v1/problems/{slug}/versions', { params }))).items;
    const path = { slug, number: version?.number ?? 0 };
    const { files } = await dataOf(http.GET('/api/v1/problems/{slug}/versions/{number}/files', { params: { path } }));
    return { version, folder: files };
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return { folder: {} };
    throw error;
  }
}

export async function push(slug: string, folder: Folder, { publish }: { publish: boolean }): Promise<Saved> {
  const params = { path: { slug }, query: { publish: `${publish}` as const } };
  return { version: await dataOf(http.PUT('/api/v1/problems/{slug}', { params, body: { files: folder } })), folder };
}
