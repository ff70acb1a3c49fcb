import type { FileFacts } from '../evidence.js';
import type { Compression, Format, OutputRequirement } from '../types.js';
import { COMPRESSION_LABELS, FORMAT_LABELS } from '../words.js';

/** What Spark uses when no codec is named. ORC's was Snappy until Spark 4. */
const DEFAULT_CODECS: Partial<Record<Format, Compression[]>> = {
  avro: ['snappy'],
  parquet: ['snappy'],
  orc: ['snappy', 'zstd'],
};

const AVRO_NAMES: Partial<Record<Compression, string>> = { none: 'uncompressed', zstd: 'zstandard' };

const HADOOP_CLASSES: Partial<Record<Compression, string>> = {
  gzip: 'GzipCodec',
  snappy: 'SnappyCodec',
  deflate: 'DefaultCodec',
  bzip2: 'BZip2Codec',
  lz4: 'Lz4Codec',
};

export function compressionHint(file: FileFacts, { format, compression: asked = 'none' }: OutputRequirement): string {
  const option = `option("compression", "${(format === 'avro' && AVRO_NAMES[asked]) || asked}")`;
  if (file.compression && DEFAULT_CODECS[format]?.includes(file.compression)) {
    return `${COMPRESSION_LABELS[file.compression]} is the default for ${FORMAT_LABELS[format]}. Write with ${option}.`;
  }
  if (asked === 'none' && !DEFAULT_CODECS[format]) return 'Write without a compression option or codec class.';
  const codecClass = HADOOP_CLASSES[asked] && `the codec class org.apache.hadoop.io.compress.${HADOOP_CLASSES[asked]}`;
  if (codecClass && format === 'sequence') return `Give saveAsSequenceFile ${codecClass}.`;
  return `Write with ${option}${codecClass && format === 'text' ? `, or give saveAsTextFile ${codecClass}` : ''}.`;
}
