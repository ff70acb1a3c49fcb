import type { ReactNode } from 'react';
import type { SparkJob } from '../api/types.js';
import { count, visible } from '../format.js';
import { position } from '../report/RunMessages.js';
import { Scroller } from '../ui/tables.js';
import { StageGraph, took } from './StageGraph.js';
import './stages.css';

function WhyThisMany({ place, files, why }: NonNullable<SparkJob['output']>): ReactNode {
  return (
    <div className="why-files">
      <p>
        <strong>
          Why {count(files, 'file')} in <code>{visible(place)}</code>?
        </strong>
      </p>
      {why.map((sentence, index) => (
        <p key={index}>{sentence}</p>
      ))}
    </div>
  );
}

function Job({ job, open }: { job: SparkJob; open: boolean }): ReactNode {
  const { number, description, line, code, status, milliseconds, stages, plan, output } = job;
  const ran = stages.filter((stage) => stage.status !== 'skipped');
  return (
    <details className="disclosure spark-job" open={open}>
      <summary>
        <strong>Job {number}</strong> <code>{visible(description)}</code>
        {status !== 'succeeded' && <span className="badge fail">{status}</span>}
        <span className="badge neutral">{count(ran.length, 'stage')}</span>
        {output && <span className="badge accent">{count(output.files, 'file')}</span>}
        <span className="muted small">
          {[line && position(job), milliseconds !== null && took(milliseconds)].filter(Boolean).join(' · ')}
        </span>
      </summary>
      <div className="stack tight">
        {code && <pre className="printed muted">{code}</pre>}
        <StageGraph label={`Stages of job ${number}`} stages={stages} />
        {output && <WhyThisMany {...output} />}
        {plan && (
          <details>
            <summary className="small">Plan</summary>
            <Scroller label={`Plan of job ${number}`}>
              <pre className="printed tabular">{plan}</pre>
            </Scroller>
            {/\bPacked\b/.test(plan) && <p className="muted small">Packed is the lab&apos;s own step, to save time.</p>}
          </details>
        )}
      </div>
    </details>
  );
}

/** What Spark did for a run or a cell. The jobs that wrote or failed are open, or else the last. */
export function SparkJobs({ jobs }: { jobs: SparkJob[] }): ReactNode {
  const last = jobs.at(-1);
  if (!last) return <p className="muted">Spark ran no job. It starts one only for an action, such as a write.</p>;
  const telling = jobs.filter(({ output, status }) => output ?? status !== 'succeeded');
  const hasShortcut = jobs.some(({ stages }) => stages.some(({ shortcut }) => shortcut));
  return (
    <div className="stack tight">
      {last.number > jobs.length && (
        <p className="muted small">Of {count(last.number, 'job')}, these are the latest and those that wrote files.</p>
      )}
      {jobs.map((job, index) => (
        <Job key={index} job={job} open={telling.length > 0 ? telling.includes(job) : job === last} />
      ))}
      <p className="muted small">
        An action starts a job. Each arrow is a shuffle, which ends a stage, and a stage has a task for each partition.
        {hasShortcut && ' To save time the lab ran some stages in fewer tasks, with the same rows as a result.'}
      </p>
    </div>
  );
}
