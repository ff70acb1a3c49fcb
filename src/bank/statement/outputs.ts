import type { Buckets, ColumnRequirement, OutputRequirement, PathRequirement } from '../../grader/types.js';
import { bullets, code, codeBlock, inWords, paragraphs, table } from './markdown.js';
import { counted, delimiterName, FORMAT_NAMES, placeName } from './wording.js';

function describeFormat({ format, delimiter, header, columns, partitionBy }: OutputRequirement): string {
  const separated = columns.length - partitionBy.length > 1 ? `, fields separated by ${delimiterName(delimiter)}` : '';
  if (format === 'sequence') {
    return `SequenceFile${separated}. The key holds the first field and the value the rest, or the value holds the whole row`;
  }
  if (format !== 'text') return FORMAT_NAMES[format];
  return `text${separated}, ${header ? 'with a header line of the column names' : 'no header'}`;
}

function describeOrder({ orderBy, orderWithin, files, partitionBy }: OutputRequirement): string {
  const keys = orderBy.map(({ column, descending }) => `${code(column)} ${descending ? 'descending' : 'ascending'}`);
  const reach = orderWithin === 'file' ? 'inside each part file' : 'across the part files, read in name order';
  const isOneFile = files === 1 && partitionBy.length === 0;
  return `by ${keys.join(', then ')}${isOneFile ? '' : `, ${reach}`}`;
}

function describeBuckets({ count, by, sortedBy }: Buckets): string {
  const sorted = sortedBy.length > 0 ? `, each sorted by ${sortedBy.map(code).join(', then ')}` : '';
  return `${count}, by ${by.map(code).join(', then ')}${sorted}, declared in the metastore`;
}

function describeValue({ tolerance, decimals, padded }: ColumnRequirement): string {
  return inWords(
    decimals !== undefined && `rounded to ${decimals === 0 ? 'a whole number' : counted(decimals, 'decimal')}`,
    tolerance !== undefined && (tolerance === 0 ? 'exact' : `within ${tolerance}`),
    padded && 'with its leading and trailing spaces',
  );
}

function columnTable({ columns }: OutputRequirement): string {
  const width = columns.some(describeValue) ? 3 : 2;
  return table(
    ['Column', 'Type', 'Value'].slice(0, width),
    columns.map((column) => [code(column.name), column.type, describeValue(column)].slice(0, width)),
  );
}

/** Names stand in for values, which would give the answer away. */
function rowLayout({ format, delimiter, header, columns, partitionBy }: OutputRequirement): string | false {
  const stored = columns.filter(({ name }) => !partitionBy.includes(name));
  if (format === 'json') {
    const quoted = ['string', 'date', 'timestamp'];
    const members = stored.map(({ name, type }) => `"${name}":${quoted.includes(type) ? '"…"' : '…'}`);
    return codeBlock([`{${members.join(',')}}`]);
  }
  const names = stored.map(({ name }) => name);
  const row = names.map((name) => `<${name}>`).join(delimiter);
  return format === 'text' && codeBlock(header ? [names.join(delimiter), row] : [row]);
}

/** Only a JSON file leaves the order open. A table declares one, whatever it is stored as. */
function columnOrder({ place, format, columns, partitionBy }: OutputRequirement): 'fixed' | 'open' | undefined {
  if (columns.length - partitionBy.length < 2) return undefined;
  return format === 'json' && place.kind !== 'hive' ? 'open' : 'fixed';
}

function leftOpen(output: OutputRequirement): string {
  const { place, compression, files, orderBy, tableType } = output;
  const open = inWords(
    !compression && 'the compression',
    !files && 'the number of files',
    place.kind === 'hive' && !tableType && 'whether the table is managed or external',
    columnOrder(output) === 'open' && 'the order of the keys',
    orderBy.length > 0 || output.buckets?.sortedBy.length ? 'the order of rows that tie' : 'the order of the rows',
  );
  return `**Up to you:** ${open}`;
}

export function renderOutput(output: OutputRequirement): string {
  const { place, compression, files, partitionBy, orderBy, tableType, tableLocation } = output;
  const isPartitioned = partitionBy.length > 0;
  const directories = code(`${partitionBy.map((name) => `${name}=…`).join('/')}/`);
  const layout = place.kind !== 'hive' && rowLayout(output);
  return paragraphs(
    `### ${placeName(place)}`,
    bullets(
      tableType && `**Table:** ${tableType}`,
      tableLocation && `**Location:** ${placeName({ kind: 'hdfs', path: tableLocation })}`,
      `**Format:** ${describeFormat(output)}`,
      compression && `**Compression:** ${compression}`,
      files !== undefined &&
        `**Files:** exactly ${counted(files, 'part file')}${isPartitioned ? ' in each partition' : ''}`,
      isPartitioned && `**Partitioned by:** ${inWords(...partitionBy.map(code))}, as ${directories} directories`,
      output.buckets && `**Buckets:** ${describeBuckets(output.buckets)}`,
      columnOrder(output) === 'fixed' &&
        `**Columns:** in the order listed below${isPartitioned ? ', apart from the partition columns' : ''}`,
      orderBy.length > 0 && `**Order:** ${describeOrder(output)}`,
      leftOpen(output),
    ),
    columnTable(output),
    layout && `Each row is laid out like this:\n\n${layout}`,
  );
}

export function renderPath(requirement: PathRequirement): string {
  const { disk, path, exists, permissions, replication, blockSize, contains } = requirement;
  const demands = inWords(
    exists ? 'exist' : 'not exist',
    permissions && `have the permissions ${code(permissions)}`,
    replication !== undefined && `have a replication factor of ${replication}`,
    blockSize !== undefined && `have a block size of ${blockSize.toLocaleString('en-US')} bytes`,
    contains && `be a text file that contains ${inWords(...contains.map(code))}`,
  );
  return `${placeName({ kind: disk, path })} must ${demands}.`;
}
