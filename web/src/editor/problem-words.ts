import type { ProblemContent } from '../api/types.js';
import type { ProblemWords } from './suggestions/types.js';

export function wordsOf({ inputs, outputs }: ProblemContent): ProblemWords {
  const all = [...inputs, ...outputs].map(({ place, format, header, columns }) => ({
    ...place,
    // Spark's paths are on HDFS unless they say otherwise.
    address: place.kind === 'local' ? `file://${place.path}` : place.path,
    namesItsColumns: place.kind === 'hive' || header || (format !== 'text' && format !== 'sequence'),
    columns: columns.map(({ name }) => name),
  }));
  const files = all.filter(({ path }) => path.startsWith('/'));
  const tables = all.filter(({ kind, namesItsColumns }) => kind !== 'jdbc' && namesItsColumns);
  return {
    paths: [...new Set(files.flatMap(({ address, path }) => [address, path]))],
    columns: [...new Set(all.flatMap(({ columns }) => columns))],
    tables: Object.fromEntries(tables.map(({ address, columns }) => [address, columns])),
  };
}
