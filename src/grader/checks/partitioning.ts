import type { Check } from '../evidence.js';
import { failed, passed } from '../ruling.js';
import { worded, type Wording } from '../wording.js';
import { listed, sameNames } from '../words.js';
import { bucketFault } from './buckets.js';

const describe = (columns: string[]): string =>
  columns.length > 0 ? `partitioned by ${listed(columns)}` : 'not partitioned';

function partitionHint(found: string[], asked: string[]): Wording {
  if (asked.length === 0) {
    return {
      neutral: 'partitionBy moves columns into directory names. For a number of files, use repartition.',
      sql: 'PARTITIONED BY moves columns into directory names. For a number of files, use a REPARTITION hint.',
    };
  }
  const neutral = `partitionBy(${asked.map((name) => `"${name}"`).join(', ')})`;
  const sql = `PARTITIONED BY (${asked.join(', ')})`;
  if (found.length > 0) return worded`Write with ${{ neutral, sql }}: the names and their order give the directories.`;
  return {
    neutral: `Write with ${neutral}, or PARTITIONED BY in SQL. repartition makes files, not column=value directories.`,
    sql: `Create the table with ${sql}. DISTRIBUTE BY makes files, not column=value directories.`,
  };
}

export const checkPartitioning: Check = ({ requirement, located: { table, parts } }) => {
  const asked = requirement.partitionBy;
  const task = `the task asks for ${asked.length > 0 ? `partitions by ${listed(asked)}` : 'no partitions'}`;
  if (table && !sameNames(table.partitionBy, asked)) {
    const message = `The table ${table.name} is ${describe(table.partitionBy)}; ${task}.`;
    return failed(message, partitionHint(table.partitionBy, asked));
  }
  for (const { name, partitions } of parts) {
    const found = partitions.map(({ column }) => column);
    if (sameNames(found, asked)) continue;
    return failed(`The output is ${describe(found)} (${name}); ${task}.`, partitionHint(found, asked));
  }
  const hidden = parts.find(({ unregistered }) => unregistered);
  if (!hidden) return (table && requirement.buckets && bucketFault(requirement.buckets, table, parts)) ?? passed();
  return failed(
    `The directory ${hidden.directory} is not registered as a partition of ${table?.name}, so no query sees its rows.`,
    `Run MSCK REPAIR TABLE ${table?.name}, or add each partition with ALTER TABLE.`,
  );
};
