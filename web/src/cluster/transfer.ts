import { dataOf, http } from '../api/client.js';
import { fileSize } from '../format.js';

const MAX_UPLOAD_BYTES = 16 * 1024 ** 2;

export interface Place {
  disk: 'hdfs' | 'local';
  path: string;
}

export const inside = ({ disk, path }: Place, name: string): Place => ({
  disk,
  path: `${path.replace(/\/$/, '')}/${name}`,
});

export async function upload(folder: Place, file: File, overwrite: boolean): Promise<void> {
  if (file.size > MAX_UPLOAD_BYTES) {
    throw new Error(`${file.name} has ${fileSize(file.size)}, and an upload may have ${fileSize(MAX_UPLOAD_BYTES)}.`);
  }
  await http.PUT('/api/v1/cluster/files/content', {
    params: { query: { ...inside(folder, file.name), overwrite: String(overwrite) } },
    headers: { 'Content-Type': 'application/octet-stream' },
    body: '',
    bodySerializer: () => file,
  });
}

/** A plain link would not carry the session's token. */
export async function download(query: Place): Promise<void> {
  const blob = await dataOf(http.GET('/api/v1/cluster/files/content', { params: { query }, parseAs: 'blob' }));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob ?? new Blob());
  link.download = query.path.split('/').at(-1)!;
  link.click();
  URL.revokeObjectURL(link.href);
}
