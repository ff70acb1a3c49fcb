import type { Cell, ColumnType, Compression, Row } from '../types.js';

export interface StoredColumn {
  name: string;
  /** For display: `long`, `smallint`, `decimal(10,2)`, `varchar(45)`, `binary`, `array<int>`. */
  type: string;
  /** What a problem would call it: `smallint` is an `int`, `varchar(45)` a `string`. Left out when it has no word. */
  family?: ColumnType;
}

/** An array, an object, or a number that a JavaScript number would change, exactly as the file spells it. */
export interface RawJson {
  json: string;
}

/** `undefined`, or a row that ends early, is a key that the line does not have. */
export type JsonCell = Cell | RawJson | undefined;

interface Identified {
  name: string;
  /** Left out when the file cannot tell: it has no bytes, or it is Parquet with no rows. */
  compression?: Compression;
  /** Hadoop picks the codec of a text file by its extension. When that would go wrong, this sentence says how. */
  misnamed?: string;
  /** An empty Snappy or LZ4 stream was joined in front of data. Hadoop takes it for the end of the file. */
  endsEarly?: boolean;
}

/** No bytes, or a compressed stream of none. It fits any format. */
export interface EmptyFile extends Identified {
  format: 'empty';
}

export interface TextFile extends Identified {
  format: 'text';
  /** Without byte-order mark or line ends. Blank lines are kept. */
  lines: string[];
  /** When the file starts like JSON: the first line that is not one whole object, counted from 1. */
  brokenJsonLine?: number;
}

/** Text whose every line is a JSON object, or blank. It can be judged as text too. */
export interface JsonFile extends Identified {
  format: 'json';
  lines: string[];
  /** Every key, in order of first appearance, with the type that its values share, or `mixed`, or `null`. */
  columns: StoredColumn[];
  rows: JsonCell[][];
}

/** A nested value is a cell of JSON text. A SequenceFile has the columns `key` and `value`. */
export interface TableFile extends Identified {
  format: 'avro' | 'parquet' | 'orc' | 'sequence';
  columns: StoredColumn[];
  rows: Row[];
}

export type DataFile = EmptyFile | TextFile | JsonFile | TableFile;
