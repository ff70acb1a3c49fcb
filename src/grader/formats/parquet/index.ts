// hyparquet reads the metadata, the values and the nesting. The pages are walked here, because the library rounds
// decimals, skips checksums and allocates whatever a page header claims.
import type { CompressionCodec, FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { assembleNested } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { getTreePath } from 'hyparquet/src/schema.js';
import { gzip } from '../../codecs/deflate.js';
import { Damaged } from '../../codecs/errors.js';
import { firstChunkFits, inHadoopBlocks } from '../../codecs/hadoop-blocks.js';
import { lz4 } from '../../codecs/lz4.js';
import { snappy } from '../../codecs/snappy.js';
import { zstd } from '../../codecs/zstd.js';
import { LARGEST_METADATA, metadataTooLarge } from '../budget.js';
import {
  appendRows,
  type Codec,
  type Reading,
  type Table,
  type TableReader,
  UNCOMPRESSED,
  type Value,
} from '../reader.js';
import { ColumnChunk } from './pages.js';
import { describeNode } from './types.js';

const MAGIC = 'PAR1';

/** Java writes Hadoop's framing under this name, and early C++ writers wrote none. */
const legacyLz4 = (input: Buffer, limit: number): Buffer =>
  (firstChunkFits(input, lz4) ? inHadoopBlocks(lz4) : lz4)(input, limit);

const CODECS: Partial<Record<CompressionCodec, Codec>> = {
  UNCOMPRESSED,
  SNAPPY: { compression: 'snappy', decode: snappy },
  GZIP: { compression: 'gzip', decode: gzip },
  ZSTD: { compression: 'zstd', decode: zstd },
  LZ4: { compression: 'lz4', decode: legacyLz4 },
  LZ4_RAW: { compression: 'lz4', decode: lz4 },
};

function readMetadata(bytes: Buffer): FileMetaData {
  if (bytes.length < 12 || bytes.toString('latin1', bytes.length - 4) !== MAGIC) {
    throw new Damaged('it ends too early, without its footer');
  }
  const length = bytes.readUInt32LE(bytes.length - 8);
  if (length > bytes.length - 12) throw new Damaged('its footer is longer than the file');
  if (length > LARGEST_METADATA) throw metadataTooLarge();
  const metadata = parquetMetadata(new Uint8Array(bytes.subarray(-8 - length)).buffer, { geoparquet: false });
  // A variant is shown as the struct that stores it.
  for (const element of metadata.schema) if (element.num_children) delete element.logical_type;
  return metadata;
}

async function readGroup(bytes: Buffer, group: RowGroup, schema: SchemaTree, reading: Reading): Promise<Value[][]> {
  const leaves = new Map<string, Value[]>();
  for (const { meta_data: chunk } of group.columns) {
    if (!chunk) throw new Damaged('a column has no metadata');
    const codec = CODECS[chunk.codec];
    if (!codec) throw new Damaged(`its codec, ${chunk.codec}, is not one that Spark ships`);
    // Some writers leave a column uncompressed when that is smaller.
    if (!reading.compression || reading.compression === 'none') reading.compression = codec.compression;
    const column = new ColumnChunk(getTreePath(schema, chunk.path_in_schema), codec.decode, reading.budget);
    leaves.set(chunk.path_in_schema.join('.'), await column.read(bytes, chunk));
  }
  return schema.children.map((node) => {
    assembleNested(leaves, node, DEFAULT_PARSERS);
    const values = leaves.get(node.element.name);
    if (values?.length !== Number(group.num_rows)) throw new Damaged('a column does not hold the rows it should');
    return values;
  });
}

async function read(bytes: Buffer, reading: Reading): Promise<Table> {
  const metadata = readMetadata(bytes);
  const schema = parquetSchema(metadata);
  const columns = schema.children.map((node) => ({ name: node.element.name, ...describeNode(node) }));
  const rows: Value[][] = [];
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    reading.budget.spendRows(count);
    if (count) appendRows(rows, await readGroup(bytes, group, schema, reading), count);
  }
  return { columns, rows };
}

export const parquet: TableReader = { format: 'parquet', label: 'Parquet', magic: MAGIC, read };
