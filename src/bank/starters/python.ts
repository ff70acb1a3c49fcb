import { blocks, comment, type Plan, quoted, type Reading } from './plan.js';

function read({ format, path, options, schema }: Reading): string {
  if (format === 'sequence') return `sc.sequenceFile(${quoted(path)})`;
  if (format === 'avro') return `spark.read.format("avro").load(${quoted(path)})`;
  const keywords = options.map(
    ([name, value]) => `${name}=${value === 'true' ? 'True' : value === '"' ? `'"'` : quoted(value)}`,
  );
  if (format === 'jdbc') return `spark.read.format("jdbc").options(${keywords.join(', ')}).load()`;
  if (!schema) return `spark.read.${format}(${quoted(path)})`;
  const lines = [quoted(path), `schema=${quoted(schema)}`, ...keywords].map((argument) => `    ${argument},\n`);
  return `spark.read.csv(\n${lines.join('')})`;
}

export const python = ({ readings, goal }: Plan): string =>
  blocks(
    '# spark and sc are ready to use.\nfrom pyspark.sql import functions as F',
    ...readings.map((reading) => `${reading.variable} = ${read(reading)}`),
    comment('#', goal),
  );
