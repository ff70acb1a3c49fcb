import type { Format } from '../types.js';
import { worded, type Wording } from '../wording.js';

const WRITERS: Record<Format, Wording> = {
  text: { neutral: 'write.csv(path), or saveAsTextFile on an RDD of strings', sql: 'USING csv' },
  json: worded`${{ neutral: 'write.json(path)', sql: 'USING json' }}, which puts one object on each line`,
  avro: { neutral: 'write.format("avro").save(path)', sql: 'USING avro' },
  parquet: { neutral: 'write.parquet(path)', sql: 'USING parquet' },
  orc: { neutral: 'write.orc(path)', sql: 'USING orc' },
  sequence: { neutral: 'saveAsSequenceFile on an RDD of pairs', sql: 'STORED AS SEQUENCEFILE' },
};

export const FOREIGN_LAYOUT_HINT =
  "Python's libraries and command-line tools have layouts of their own. " +
  'Let Spark write the file, and compress it if the task asks for that.';

export function formatHint(found: Format, asked: Format, isTable: boolean): Wording {
  if (isTable)
    return 'LOAD DATA and LOCATION take files as they are. To convert them, INSERT from a table in their own format.';
  return worded`${found === 'parquet' ? 'Spark writes Parquet when no format is named. ' : ''}Use ${WRITERS[asked]}.`;
}

export function brokenJsonHint(line: string): Wording | undefined {
  if (/^\s*\{u?'/.test(line)) return 'That is a printed Python dict. Turn each one into a line with json.dumps.';
  if (/^\s*(\{\s*$|\[\s*(\{|$))/.test(line)) {
    const inPandas = { neutral: ' In pandas: to_json(orient="records", lines=True).', scala: '', sql: '' };
    return worded`Write no array around the objects and no indentation.${inPandas}`;
  }
  return undefined;
}
