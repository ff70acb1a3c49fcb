import type { Format } from '../types.js';

const WRITERS: Record<Format, string> = {
  text: 'write.csv(path), or saveAsTextFile on an RDD of strings',
  json: 'write.json(path), which puts one object on each line',
  avro: 'write.format("avro").save(path)',
  parquet: 'write.parquet(path)',
  orc: 'write.orc(path)',
  sequence: 'saveAsSequenceFile on an RDD of pairs',
};

export function formatHint(found: Format, asked: Format, isTable: boolean): string {
  if (isTable)
    return 'LOAD DATA and LOCATION take files as they are. To convert them, INSERT from a table in their own format.';
  return `${found === 'parquet' ? 'Spark writes Parquet when no format is named. ' : ''}Use ${WRITERS[asked]}.`;
}
