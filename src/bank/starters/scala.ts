import { blocks, comment, type Plan, quoted, type Reading } from './plan.js';

function read({ format, path, options, schema }: Reading): string {
  if (format === 'sequence') return `sc.sequenceFile[String, String](${quoted(path)})`;
  if (format === 'avro') return `spark.read.format("avro").load(${quoted(path)})`;
  const calls = [
    ...(schema ? [`.schema(${quoted(schema)})`] : []),
    ...options.map(([name, value]) => `.option(${quoted(name)}, ${quoted(value)})`),
    ...(format === 'jdbc' ? ['.format("jdbc")', '.load()'] : [`.${format}(${quoted(path)})`]),
  ];
  return ['spark.read', ...calls].join(calls.length > 1 ? '\n  ' : '');
}

export const scala = ({ readings, goal }: Plan): string =>
  blocks(
    '// spark and sc are ready to use.\nimport org.apache.spark.sql.functions._',
    ...readings.map((reading) => `val ${reading.variable} = ${read(reading)}`),
    comment('//', goal),
  );
