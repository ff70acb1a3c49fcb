import { words } from '../vocabulary.js';

export const FORMATS = words('parquet csv json avro orc text jdbc hive');
export const STORED_AS = words('TEXTFILE PARQUET ORC AVRO SEQUENCEFILE');
export const SAVE_MODES = words('overwrite append ignore errorifexists');
export const PARSE_MODES = words('PERMISSIVE DROPMALFORMED FAILFAST');
export const JOIN_TYPES = words('inner left right full left_semi left_anti cross left_outer right_outer full_outer');
export const CAST_TYPES = words('int bigint float double decimal(10,2) string date timestamp boolean');
export const DATE_PATTERNS = ['yyyy-MM-dd', 'yyyy-MM-dd HH:mm:ss', 'yyyy-MM', 'yyyyMM', 'yyyyMMdd', 'dd/MM/yyyy'];

export const CODEC_CLASSES = words('Gzip Snappy BZip2 Default Lz4').map(
  (name) => `org.apache.hadoop.io.compress.${name}Codec`,
);

export const SETTINGS = words(`
  spark.sql.shuffle.partitions spark.sql.parquet.compression.codec spark.sql.orc.compression.codec
  spark.sql.avro.compression.codec spark.sql.autoBroadcastJoinThreshold spark.sql.crossJoin.enabled
  spark.sql.session.timeZone spark.sql.sources.partitionOverwriteMode spark.sql.files.maxRecordsPerFile
  hive.exec.dynamic.partition hive.exec.dynamic.partition.mode hive.exec.compress.output`);

type ByFormat = Record<string, string>;

const TEXT_CODECS = 'gzip snappy bzip2 deflate lz4 none';

const CODECS: ByFormat = {
  csv: TEXT_CODECS,
  json: TEXT_CODECS,
  text: TEXT_CODECS,
  parquet: 'snappy gzip none uncompressed',
  orc: 'snappy zlib lzo none uncompressed',
  avro: 'snappy deflate bzip2 xz uncompressed',
};

const CSV = 'sep header delimiter quote escape nullValue emptyValue dateFormat timestampFormat encoding';
const SPACES = 'ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace';
const PARSING = 'mode multiLine columnNameOfCorruptRecord';
const JDBC = 'url dbtable user password driver numPartitions';

const READ_OPTIONS: ByFormat = {
  csv: `${CSV} inferSchema ${PARSING} comment ${SPACES} path`,
  json: `${PARSING} dateFormat timestampFormat primitivesAsString path`,
  text: 'wholetext lineSep path',
  parquet: 'mergeSchema basePath path',
  orc: 'basePath path',
  avro: 'avroSchema basePath path',
  jdbc: `${JDBC} query partitionColumn lowerBound upperBound fetchsize`,
};

const WRITE_OPTIONS: ByFormat = {
  csv: `compression ${CSV} quoteAll ${SPACES} path maxRecordsPerFile`,
  json: 'compression dateFormat timestampFormat path maxRecordsPerFile',
  text: 'compression lineSep path maxRecordsPerFile',
  parquet: 'compression path maxRecordsPerFile',
  orc: 'compression path maxRecordsPerFile',
  avro: 'compression avroSchema recordName recordNamespace path maxRecordsPerFile',
  jdbc: `${JDBC} truncate batchsize`,
};

/** A format is often named last. Until it is, the words of every format are offered. */
function wordsFor(table: ByFormat, format = ''): string[] {
  const known = Object.hasOwn(table, format) ? [table[format]] : Object.values(table);
  return [...new Set(words(known.join(' ')))];
}

export const codecsOf = (format?: string): string[] => wordsFor(CODECS, format);
export const readOptionsOf = (format?: string): string[] => wordsFor(READ_OPTIONS, format);
export const writeOptionsOf = (format?: string): string[] => wordsFor(WRITE_OPTIONS, format);
