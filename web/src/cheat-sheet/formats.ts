export const SPARK_LANGUAGES = ['python', 'scala', 'sql'] as const;
export type SparkLanguage = (typeof SPARK_LANGUAGES)[number];

export interface FormatSheet {
  title: string;
  format: 'text' | 'json' | 'avro' | 'parquet' | 'orc' | 'sequence';
  /** The first is what Spark writes when no codec is named. */
  codecs: [string, ...string[]];
  /** The start of the output directory's name. */
  stem: string;
  note: string;
  /** Code that writes `df` (in SQL, the view `orders`) to `path` and reads it back. */
  code: Record<SparkLanguage, (codec: string, path: string) => string>;
}

export const pathOf = ({ stem }: FormatSheet, codec: string): string => `/user/learner/${stem}_${codec}`;

const COLUMNS = 'order_id INT, order_status STRING';

const HADOOP_CODECS: Record<string, string> = {
  gzip: 'GzipCodec',
  snappy: 'SnappyCodec',
  bzip2: 'BZip2Codec',
  deflate: 'DefaultCodec',
  lz4: 'Lz4Codec',
};
const TEXT_CODECS: FormatSheet['codecs'] = ['none', ...Object.keys(HADOOP_CODECS)];
const codecClass = (codec: string) => `org.apache.hadoop.io.compress.${HADOOP_CODECS[codec]}`;

const lines = (...parts: (string | false)[]) => parts.filter((part) => part !== false).join('\n');

/** Python needs brackets around a chain of calls that takes more than one line. */
const pythonChain = (start: string, calls: string[]) =>
  calls.length > 1 ? `(${start}${calls.join('\n    ')})` : start + calls.join('');

/** The DataFrame reader and writer work alike for every source. `spellings` holds the codecs that a source names otherwise. */
function dataSource(source: string, spellings: Record<string, string> = {}): FormatSheet['code'] {
  const spelt = (codec: string) => spellings[codec] ?? codec;
  const delimited = source === 'csv';
  const calls = (codec: string, path: string) => {
    const separator = delimited ? ['.option("sep", "\\t")'] : [];
    const finish = (verb: string) =>
      source === 'avro' ? ['.format("avro")', `.${verb}("${path}")`] : [`.${source}("${path}")`];
    return {
      write: [...separator, `.option("compression", "${spelt(codec)}")`, ...finish('save')],
      read: [...separator, ...(delimited ? [`.schema("${COLUMNS}")`] : []), ...finish('load')],
    };
  };
  return {
    python(codec, path) {
      const { write, read } = calls(codec, path);
      return lines(pythonChain('df.write', write), '', `data = ${pythonChain('spark.read', read)}`);
    },
    scala(codec, path) {
      const { write, read } = calls(codec, path);
      return lines(`df.write${write.join('\n  ')}`, '', `val data = spark.read${read.join('\n  ')}`);
    },
    sql(codec, path) {
      const separator = delimited ? "sep '\\t', " : '';
      return lines(
        `INSERT OVERWRITE DIRECTORY '${path}'`,
        `USING ${source} OPTIONS (${separator}compression '${spelt(codec)}')`,
        'SELECT * FROM orders;',
        '',
        'CREATE OR REPLACE TEMPORARY VIEW data',
        delimited && `(${COLUMNS})`,
        `USING ${source} OPTIONS (${separator}path '${path}');`,
      );
    },
  };
}

const pythonCodec = (codec: string) => (codec === 'none' ? '' : `,\n    compressionCodecClass="${codecClass(codec)}"`);

const plainLines: FormatSheet['code'] = {
  python: (codec, path) =>
    lines(
      'lines = df.rdd.map(lambda row: "|".join(map(str, row)))',
      `lines.saveAsTextFile("${path}"${pythonCodec(codec)})`,
      '',
      `data = sc.textFile("${path}")`,
    ),
  scala: (codec, path) =>
    lines(
      'val lines = df.rdd.map(_.mkString("|"))',
      `lines.saveAsTextFile("${path}"${codec === 'none' ? '' : `,\n  classOf[${codecClass(codec)}]`})`,
      '',
      `val data = sc.textFile("${path}")`,
    ),
  sql: (codec, path) =>
    lines(
      `INSERT OVERWRITE DIRECTORY '${path}'`,
      `USING text OPTIONS (compression '${codec}')`,
      "SELECT concat_ws('|', order_id, order_status) FROM orders;",
      '',
      'CREATE OR REPLACE TEMPORARY VIEW data',
      `USING text OPTIONS (path '${path}');`,
    ),
};

const sequenceFile: FormatSheet['code'] = {
  python: (codec, path) =>
    lines(
      'pairs = df.rdd.map(lambda row: (row[0], row[1]))',
      `pairs.saveAsSequenceFile("${path}"${pythonCodec(codec)})`,
      '',
      `data = sc.sequenceFile("${path}")`,
    ),
  scala: (codec, path) =>
    lines(
      'val pairs = df.rdd.map(r => (r.getInt(0), r.getString(1)))',
      `pairs.saveAsSequenceFile("${path}"${codec === 'none' ? '' : `,\n  Some(classOf[${codecClass(codec)}])`})`,
      '',
      `val data = sc.sequenceFile[Int, String](\n  "${path}")`,
    ),
  sql: (codec, path) =>
    lines(
      `SET hive.exec.compress.output=${codec !== 'none'};`,
      codec !== 'none' && `SET mapreduce.output.fileoutputformat.compress.codec=\n  ${codecClass(codec)};`,
      `CREATE EXTERNAL TABLE seq_${codec}`,
      `(${COLUMNS})`,
      `STORED AS SEQUENCEFILE LOCATION '${path}';`,
      `INSERT INTO seq_${codec} SELECT * FROM orders;`,
      '',
      'CREATE OR REPLACE TEMPORARY VIEW data',
      `AS SELECT * FROM seq_${codec};`,
    ),
};

export const FORMAT_SHEETS: FormatSheet[] = [
  {
    title: 'Delimited text',
    format: 'text',
    codecs: TEXT_CODECS,
    stem: 'tsv',
    note: 'The separator is a comma unless you name one. Set the header option to true for a header line.',
    code: dataSource('csv'),
  },
  {
    title: 'Lines of text',
    format: 'text',
    codecs: TEXT_CODECS,
    stem: 'lines',
    note: 'Join the fields yourself. A row saved as it is comes out with its brackets.',
    code: plainLines,
  },
  {
    title: 'Parquet',
    format: 'parquet',
    codecs: ['snappy', 'none', 'gzip', 'zstd', 'lz4'],
    stem: 'parquet',
    note: 'Snappy is the default, so "uncompressed" has to be asked for.',
    code: dataSource('parquet'),
  },
  {
    title: 'Avro',
    format: 'avro',
    codecs: ['snappy', 'none', 'deflate', 'bzip2', 'xz', 'zstd'],
    stem: 'avro',
    note: 'Snappy is the default. Avro has no gzip, and its own words for "none" and "zstd".',
    code: dataSource('avro', { none: 'uncompressed', zstd: 'zstandard' }),
  },
  {
    title: 'ORC',
    format: 'orc',
    codecs: ['snappy', 'none', 'zlib', 'lz4', 'lzo', 'zstd'],
    stem: 'orc',
    note: 'Snappy is the default here, as in the exam. ORC has zlib in place of gzip.',
    code: dataSource('orc'),
  },
  {
    title: 'JSON',
    format: 'json',
    codecs: TEXT_CODECS,
    stem: 'json',
    note: 'One object a line. Read back, the columns come in alphabetical order and whole numbers are long.',
    code: dataSource('json'),
  },
  {
    title: 'SequenceFile',
    format: 'sequence',
    codecs: TEXT_CODECS,
    stem: 'seq',
    note: 'Pairs of key and value. Hive leaves the key empty and puts the whole row in the value.',
    code: sequenceFile,
  },
];
