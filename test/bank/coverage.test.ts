import { describe, expect, it } from 'vitest';
import { bundledProblems } from '../../src/bank/index.js';
import { AREAS, DIFFICULTIES, type Problem } from '../../src/bank/types.js';
import { type Compression, type Format, FORMATS } from '../../src/grader/types.js';

const problems = await bundledProblems();
const inputs = problems.flatMap((problem) => problem.inputs).filter(({ place }) => place.kind !== 'jdbc');
const outputs = problems.flatMap((problem) => problem.outputs);
const paths = problems.flatMap((problem) => problem.paths);

const HADOOP_CODECS: Compression[] = ['none', 'gzip', 'snappy', 'deflate', 'bzip2', 'lz4'];
const CODECS: Record<Format, Compression[]> = {
  text: HADOOP_CODECS,
  json: HADOOP_CODECS,
  sequence: HADOOP_CODECS,
  avro: ['none', 'snappy', 'deflate', 'bzip2', 'xz', 'zstd'],
  parquet: ['none', 'snappy', 'gzip', 'lz4', 'zstd'],
  orc: ['none', 'zlib', 'snappy', 'lz4', 'lzo', 'zstd'],
};

/** Spark picks Snappy for these unasked, so a task that demanded it would be met by luck. */
const SNAPPY_BY_DEFAULT: Format[] = ['avro', 'parquet', 'orc'];

const codecsOf = (layouts: { format: Format; compression?: Compression }[], format: Format) =>
  new Set(layouts.flatMap((layout) => (layout.format === format && layout.compression) || []));

const slugsWhere = (holds: (problem: Problem) => boolean) => problems.filter(holds).map(({ slug }) => slug);

const findsOutputInPlace = (problem: Problem) =>
  problem.outputs.some(({ place }) =>
    problem.inputs.some((input) => input.place.kind === place.kind && input.place.path === place.path),
  );

describe('the bundled problems', () => {
  it('number at least 160', () => {
    expect(problems.length).toBeGreaterThanOrEqual(160);
  });

  it('each have a title of their own', () => {
    expect(slugsWhere((one) => problems.some((other) => other !== one && other.title === one.title))).toEqual([]);
  });

  it.each<[string, (problem: Problem) => boolean]>([
    ['an area', ({ area }) => area !== undefined],
    ['a difficulty', ({ difficulty }) => difficulty !== undefined],
    ['minutes', ({ minutes }) => minutes !== undefined],
    ['topics', ({ topics }) => topics.length > 0],
    ['two hints', ({ hints }) => hints.length === 2],
    ['an explanation', ({ explanation }) => explanation !== undefined],
    [
      'solutions in Python and Scala, or in shell',
      ({ solutions }) => {
        const languages = new Set(solutions.map(({ language }) => language));
        return languages.has('shell') || (languages.has('python') && languages.has('scala'));
      },
    ],
  ])('each have %s', (_, has) => {
    expect(slugsWhere((problem) => !has(problem))).toEqual([]);
  });
});

describe('the bank covers', () => {
  it.each(FORMATS)('%s as input, with every codec', (format) => {
    expect([...codecsOf(inputs, format)]).toEqual(expect.arrayContaining(CODECS[format]));
  });

  it.each(FORMATS)('%s as output, with every codec but a default Snappy', (format) => {
    const asked = CODECS[format].filter((codec) => codec !== 'snappy' || !SNAPPY_BY_DEFAULT.includes(format));
    expect(codecsOf(outputs, format)).toEqual(new Set(asked));
  });

  describe.each([
    ['input', inputs],
    ['output', outputs],
  ])('text as %s', (_, layouts) => {
    const files = layouts.filter(({ format, place }) => format === 'text' && place.kind !== 'hive');

    it.each([
      ['commas', ','],
      ['tabs', '\t'],
      ['pipes', '|'],
      ['Ctrl-A', '\x01'],
    ])('separated by %s', (_name, delimiter) => {
      expect(files.map((layout) => layout.delimiter)).toContain(delimiter);
    });

    it('with a header', () => {
      expect(files.map(({ header }) => header)).toContain(true);
    });
  });

  it.each(AREAS)('the area %s, with enough problems for mock exams to vary', (area) => {
    expect(slugsWhere((problem) => problem.area === area).length).toBeGreaterThanOrEqual(area === 'metastore' ? 6 : 4);
  });

  it.each(DIFFICULTIES)('%s problems', (difficulty) => {
    expect(problems.map((problem) => problem.difficulty)).toContain(difficulty);
  });

  it.each<[string, (problem: Problem) => boolean]>([
    ['fixed-width input', (p) => /padded with/.test(p.scenario) && p.inputs.some(({ format }) => format === 'text')],
    ['fixed-width output', (p) => p.outputs.some(({ columns }) => columns.length === 1 && columns[0].padded)],
    ['epoch dates as input', (p) => p.inputs.some(({ note }) => note?.includes('since 1970'))],
    ['epoch dates as output', (p) => p.outputs.some(({ expected }) => /epoch_ms\(\w+::timestamp/.test(expected.sql))],
    ['nulls', (p) => p.topics.includes('nulls')],
    ['dirty rows', (p) => p.topics.includes('dirty-data')],
    ['appending', (p) => findsOutputInPlace(p) && p.solutions.some(({ content }) => content.includes('"append"'))],
    ['overwriting', (p) => findsOutputInPlace(p) && p.solutions.some(({ content }) => content.includes('"overwrite"'))],
  ])('%s', (_, covers) => {
    expect(slugsWhere(covers)).not.toEqual([]);
  });

  it.each<[string, (problem: Problem) => boolean]>([
    ['nested input', (p) => p.inputs.some(({ columns }) => columns?.some(({ nested }) => nested))],
    ['a schema that changed between files', (p) => p.topics.includes('schema-evolution')],
    ['buckets', (p) => p.outputs.some(({ buckets }) => buckets)],
    ['JDBC', (p) => p.inputs.some(({ place }) => place.kind === 'jdbc')],
    ['UDFs', (p) => p.topics.includes('udf')],
    ['files that must be looked at', (p) => p.inputs.some(({ described }) => !described)],
    ['settings that must be worked out', (p) => p.workOut.length > 0],
  ])('%s, in at least three problems', (_, covers) => {
    expect(slugsWhere(covers).length).toBeGreaterThanOrEqual(3);
  });

  it('exact file counts', () => {
    expect(outputs.map(({ files }) => files)).toEqual(expect.arrayContaining([1, 2, 3]));
  });

  it('partitioned directories, by one column and by two', () => {
    const depths = outputs.filter(({ place }) => place.kind === 'hdfs').map(({ partitionBy }) => partitionBy.length);
    expect(depths).toEqual(expect.arrayContaining([1, 2]));
  });

  it.each(['managed', 'external'])('%s Hive tables, partitioned and not', (type) => {
    const tables = outputs.filter(({ tableType }) => tableType === type);
    expect(new Set(tables.map(({ partitionBy }) => partitionBy.length > 0))).toEqual(new Set([true, false]));
  });

  it('launch options, in at least four problems', () => {
    const launches = slugsWhere((p) => p.area === 'configuration' && Object.keys(p.configuration).length > 0);
    expect(launches.length).toBeGreaterThanOrEqual(4);
  });

  it.each(['permissions', 'replication'] as const)('HDFS %s', (demand) => {
    expect(paths.filter((path) => path.disk === 'hdfs' && path[demand] !== undefined)).not.toEqual([]);
  });

  it('daily revenue with two files each, local copies and the saved source', () => {
    expect(problems.find(({ slug }) => slug === 'daily-revenue-deliverables')).toMatchObject({
      outputs: ['hdfs', 'local'].flatMap((kind) =>
        ['text', 'avro'].map((format) => ({ place: { kind }, format, files: 2 })),
      ),
      paths: [{ disk: 'local', contains: ['order_items'] }],
    });
  });
});
