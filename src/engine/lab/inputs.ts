import type { FileInput, LabInput } from '../types.js';
import type { Guest } from './guest.js';
import { resetAnswer } from './messages.js';

/** Equal for two lists of inputs exactly when a lab laid out for one serves for the other. */
export const inputsKey = (inputs: LabInput[]): string =>
  JSON.stringify(inputs.map((input) => ({ ...input, bytes: undefined, csv: undefined })));

/** Cleans the lab and loads the inputs. HDFS files that it still holds untouched are not sent again. */
export async function layOut(guest: Guest, inputs: LabInput[]): Promise<void> {
  const files = inputs.filter((input) => input.kind === 'file');
  const keep = files.filter(({ disk }) => disk === 'hdfs').map(({ path, digest }) => ({ path, digest }));
  const kept = new Set(resetAnswer.parse(await guest.request({ type: 'reset', keep })).kept);
  const isMissing = ({ disk, path }: FileInput): boolean => disk === 'local' || !kept.has(path);

  await Promise.all([
    ...files
      .filter(isMissing)
      .map(({ disk, path, digest, bytes }) => guest.request({ type: disk, path, digest }, { body: bytes })),
    ...inputs.filter((input) => input.kind === 'hive').map((table) => guest.request({ ...table, type: 'hive' })),
    ...inputs
      .filter((input) => input.kind === 'jdbc')
      .map(({ csv, ...table }) => guest.request({ ...table, type: 'jdbc' }, { body: csv })),
  ]);
}
