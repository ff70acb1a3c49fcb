import { blocks, comment, type Plan, type Reading } from './plan.js';

const LOOKS = {
  hdfs: (path: string) => `hdfs dfs -ls ${path}`,
  local: (path: string) => `ls -l ${path}`,
  hive: (table: string) => `hive -e 'DESCRIBE ${table}'`,
  jdbc: (table: string) => `# ${table} is in MySQL.`,
};

const look = ({ input: { place } }: Reading): string => LOOKS[place.kind](place.path);

export const shell = ({ readings, goal }: Plan): string =>
  blocks(
    ['# hdfs dfs, hive, pyspark, spark-shell, spark-sql and spark-submit are here.', ...readings.map(look)].join('\n'),
    comment('#', goal),
  );
