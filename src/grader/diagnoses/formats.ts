import type { Format } from '../types.js';

const WRITERS: Record<Format, string> = {
  text: 'write.csv(path), or saveAsTextFile on an RDD of strings',
  json: 'write.json(path), which puts one object on each line',
  avro: 'write.format("avro").save(path)',
  parquet: 'write.parquet(path)',
  orc: 'write.orc(path)',
  sequence: 'saveAsSequenceFile on an RDD of pairs',
};

export const FOREIGN_LAYOUT_HINT =
  "Python's libraries and command-line tools have layouts of their own. " +
  'Let Spark write the file, and compress it if the task asks for that.';

export function formatHint(found: Format, asked: Format, isTable: boolean): string {
  if (isTable)
    return 'LOAD DATA and LOCATION take files as they are. To convert them, INSERT from a table in their own format.';
  return `${found === 'parquet' ? 'Spark writes Parquet when no format is named. ' : ''}Use ${WRITERS[asked]}.`;
}

export function brokenJsonHint(line: string): string | undefined {
  if (/^\s*\{u?'/.test(line)) return 'That is a printed Python dict. Turn each one into a line with json.dumps.';
  if (/^\s*(\{\s*$|\[\s*(\{|$))/.test(line)) {
    return 'Write no array around the objects and no indentation. In pandas: to_json(orient="records", lines=True).';
  }
  return undefined;
}
