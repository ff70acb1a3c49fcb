import type { Buckets, Compression, Format, PathRequirement, SortKey } from '../../grader/types.js';
import { suggestion } from '../errors.js';
import type { Output } from '../types.js';
import type { KeyPath, ProblemDocument } from './document.js';
import { checkLayout, readPath, readPlace } from './places.js';
import type { WrittenOutput, WrittenRequiredPath } from './schema.js';

const HADOOP_CODECS = ['none', 'gzip', 'snappy', 'deflate', 'bzip2', 'lz4'] as const;

/** What Spark can write in a lab. */
const CODECS: Record<Format, readonly Compression[]> = {
  text: HADOOP_CODECS,
  json: HADOOP_CODECS,
  sequence: HADOOP_CODECS,
  avro: ['none', 'snappy', 'deflate', 'bzip2', 'xz', 'zstd'],
  parquet: ['none', 'snappy', 'gzip', 'lz4', 'zstd'],
  orc: ['none', 'zlib', 'snappy', 'lz4', 'lzo', 'zstd'],
};

/** The column as `columns` spells it. */
function columnNamed(document: ProblemDocument, at: KeyPath, name: string, { columns }: WrittenOutput): string {
  const names = columns.map((column) => column.name);
  const found = names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (!found) document.report(at, `The output has no column ${name}. ${suggestion(name, names)}`);
  return found ?? name;
}

function readSortKey(document: ProblemDocument, at: KeyPath, key: string, output: WrittenOutput): SortKey {
  const [name = '', ...rest] = key.split(/\s+/);
  const direction = rest.join(' ').toLowerCase();
  if (!/^((asc|desc)(ending)?)?$/.test(direction)) document.report(at, `Write "${name}", or "${name} desc".`);
  return { column: columnNamed(document, at, name, output), descending: direction.startsWith('desc') };
}

function readBuckets(document: ProblemDocument, at: KeyPath, buckets: Buckets, output: WrittenOutput): Buckets {
  const columnsAt = (key: 'by' | 'sortedBy'): string[] =>
    buckets[key].map((name, index) => columnNamed(document, [...at, key, index], name, output));
  if (buckets.by.length === 0) document.report(at, 'Name the columns that choose the bucket, with by:');
  return { count: buckets.count, by: columnsAt('by'), sortedBy: columnsAt('sortedBy') };
}

function checkOutput(document: ProblemDocument, at: KeyPath, written: WrittenOutput, output: Output): void {
  const { place, format, columns, partitionBy } = output;
  checkLayout(document, at, written, format, CODECS[format]);
  for (const key of ['tableType', 'tableLocation', 'buckets'] as const) {
    if (output[key] && place.kind !== 'hive') document.report([...at, key], 'Only a hive: output has this.');
  }
  for (const [index, column] of columns.entries()) {
    for (const key of ['tolerance', 'decimals'] as const) {
      if (column[key] !== undefined && !['int', 'long', 'float', 'double', 'decimal'].includes(column.type)) {
        document.report([...at, 'columns', index, key], `${column.name} is not a number. Give it the type double.`);
      }
    }
  }
  if (new Set(partitionBy).size < partitionBy.length)
    document.report([...at, 'partitionBy'], 'A column is listed twice.');
  else if (partitionBy.length >= columns.length)
    document.report([...at, 'partitionBy'], 'No column is left for the files.');
  if (output.orderWithin === 'file' && output.orderBy.length === 0) {
    document.report([...at, 'orderWithin'], 'There is no order to hold. Add orderBy.');
  }
}

export function readOutput(document: ProblemDocument, at: KeyPath, written: WrittenOutput): Output {
  const { compression, files, columns, orderWithin, tableType, tableLocation } = written;
  const output: Output = {
    place: readPlace(document, at, written, ['hdfs', 'local', 'hive']),
    format: written.format ?? 'text',
    delimiter: written.delimiter ?? ',',
    header: written.header ?? false,
    compression,
    files,
    partitionBy: written.partitionBy.map((name, i) => columnNamed(document, [...at, 'partitionBy', i], name, written)),
    columns,
    orderBy: written.orderBy.map((key, index) => readSortKey(document, [...at, 'orderBy', index], key, written)),
    orderWithin,
    tableType,
    tableLocation: tableLocation && readPath(document, [...at, 'tableLocation'], 'hdfs', tableLocation),
    buckets: written.buckets && readBuckets(document, [...at, 'buckets'], written.buckets, written),
    expected: document.queryAt([...at, 'expected'], written.expected),
    pitfalls: written.pitfalls.map(({ sql, hint }, index) => ({
      query: document.queryAt([...at, 'pitfalls', index, 'sql'], sql),
      hint,
    })),
  };
  checkOutput(document, at, written, output);
  return output;
}

export function readRequiredPath(
  document: ProblemDocument,
  at: KeyPath,
  written: WrittenRequiredPath,
): PathRequirement {
  const { kind: disk, path } = readPlace(document, at, written, ['hdfs', 'local']);
  const { exists, permissions, replication, blockSize } = written;
  const contains = written.contains.length > 0 ? written.contains : undefined;
  if (!exists && (permissions ?? replication ?? blockSize ?? contains)) {
    document.report([...at, 'exists'], 'A path that must not exist can have no other requirement.');
  }
  if (replication && disk === 'local') document.report([...at, 'replication'], 'Only a file in HDFS is replicated.');
  if (blockSize && disk === 'local') document.report([...at, 'blockSize'], 'Only a file in HDFS has blocks.');
  return { disk, path, exists, permissions, replication, blockSize, contains };
}
