import type { Input, InputPreview, PlacedInput } from '../bank/types.js';
import type { InputFiles } from '../grader/types.js';

/** The bytes that a lab was given for each input, with what it takes to read them. */
export function inputFiles(inputs: Input[], previews: InputPreview[], placed: PlacedInput[]): InputFiles[] {
  return inputs.map(({ place, delimiter, header }, at) => {
    const table = placed.find((input) => input.kind === place.kind && input.table === place.path);
    const layout = { place: place.path, columns: previews[at]?.columns ?? [], delimiter, header };
    if (table?.kind === 'jdbc') return { ...layout, delimiter: ',', files: [{ name: 'rows', bytes: table.csv }] };
    const [disk, folder] = table?.kind === 'hive' ? ['hdfs', table.location] : [place.kind, place.path];
    const files = placed.flatMap((input) =>
      input.kind === 'file' && input.disk === disk && `${input.path}/`.startsWith(`${folder}/`)
        ? [{ name: input.path, bytes: input.bytes }]
        : [],
    );
    return { ...layout, files };
  });
}
