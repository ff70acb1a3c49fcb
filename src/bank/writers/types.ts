import type { ColumnType, Compression, Format, Row } from '../../grader/types.js';

export interface TableColumn {
  name: string;
  type: ColumnType;
  /** Of a decimal. Left out: just enough for the values in the table. */
  precision?: number;
  scale?: number;
  /** An array or struct type, whose cells hold JSON. Only JSON, Avro and Parquet can store it. */
  nested?: string;
}

export interface Table {
  columns: TableColumn[];
  rows: Row[];
}

export interface Layout {
  format: Format;
  compression: Compression;
  /** For text and SequenceFiles. */
  delimiter: string;
  /** For text. Each part gets one. */
  header: boolean;
  files: number;
}

export type Column = TableColumn & { precision: number; scale: number };

export type Compressor = (bytes: Uint8Array) => Uint8Array;

export interface Codec {
  compress: Compressor;
  /** What follows `part-00000`. */
  suffix: string;
}

export interface Writer<C extends Pick<Codec, 'suffix'> = Codec> {
  codecs: Partial<Record<Compression, C>>;
  write(columns: Column[], rows: Row[], codec: C, layout: Layout): Uint8Array | Promise<Uint8Array>;
}
