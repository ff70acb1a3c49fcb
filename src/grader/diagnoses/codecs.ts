import type { FileFacts } from '../evidence.js';
import type { Compression, Format, OutputRequirement } from '../types.js';
import { worded, type Wording } from '../wording.js';
import { COMPRESSION_LABELS, FORMAT_LABELS } from '../words.js';
import { option } from './phrases.js';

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

export function compressionHint(file: FileFacts, { format, compression: asked = 'none' }: OutputRequirement): Wording {
  const setting = option('compression', (format === 'avro' && AVRO_NAMES[asked]) || asked);
  if (file.compression && DEFAULT_CODECS[format]?.includes(file.compression)) {
    const codec = COMPRESSION_LABELS[file.compression];
    return worded`${codec} is the default for ${FORMAT_LABELS[format]}. Write with ${setting}.`;
  }
  if (asked === 'none' && !DEFAULT_CODECS[format]) return 'Write without a compression option or codec class.';
  const name = HADOOP_CLASSES[asked] && `org.apache.hadoop.io.compress.${HADOOP_CLASSES[asked]}`;
  if (!name || (format !== 'sequence' && format !== 'text')) return worded`Write with ${setting}.`;
  const neutral = `the codec class ${name}`;
  const python = `compressionCodecClass="${name}"`;
  if (format === 'text') {
    const forRdds = worded`, or give saveAsTextFile ${{ neutral, python, scala: `classOf[${name}]` }}`;
    return worded`Write with ${setting}${{ ...forRdds, sql: '' }}.`;
  }
  return {
    ...worded`Give saveAsSequenceFile ${{ neutral, python, scala: `Some(classOf[${name}])` }}.`,
    sql: `SET hive.exec.compress.output=true, and mapreduce.output.fileoutputformat.compress.codec=${name}.`,
  };
}
