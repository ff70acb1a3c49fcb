import { type ClaimedJob, type ClaimedStage, claimedJobs } from './claims.js';
import type { CodePlace, SparkJob, Stage } from './types.js';
import { whyThisManyFiles } from './why.js';

const PURPOSES = { broadcast: 'broadcasting the small side of a join', sample: 'sampling the keys to sort by' };

function toStage({ partitions, shortcut, examPartitions, ...stage }: ClaimedStage): Stage {
  // A job such as `take` runs only some of the partitions.
  const examTasks = Math.ceil(examPartitions * Math.min(stage.tasks / Math.max(partitions, 1), 1));
  return { ...stage, shortcut: shortcut && { kind: shortcut, examTasks } };
}

function outputOf({ output, stages }: ClaimedJob): SparkJob['output'] {
  const writing = stages.at(-1);
  if (!output || !writing) return null;
  return { place: output.place, files: output.files ?? writing.partitions, why: whyThisManyFiles(output, writing) };
}

/**
 * Reads what `Jobs.scala` said. A claim that makes no sense gives no jobs, and costs the learner nothing else.
 * `placeOf` turns a line of the code that ran into the learner's own.
 */
export function readJobs(claim: unknown, placeOf = (place: CodePlace): CodePlace => place): SparkJob[] {
  return (claimedJobs.safeParse(claim).data ?? []).map((job) => {
    const { number, action, named, purpose, file, line, status, milliseconds, plan } = job;
    const description = `${named ?? action}${purpose ? `: ${PURPOSES[purpose]}` : ''}`;
    const stages = job.stages.map(toStage);
    return {
      number,
      description,
      ...placeOf({ file, line }),
      status,
      milliseconds,
      stages,
      plan,
      output: outputOf(job),
    };
  });
}
