import type { ReactNode } from 'react';
import type { ScratchRun, Submission } from '../api/types.js';
import { Displays, withoutTables } from '../report/Displays.js';
import { ReportView } from '../report/ReportView.js';
import { Printed, RunMessages } from '../report/RunMessages.js';
import { WithJobs } from '../stages/WithJobs.js';
import { Notice } from '../ui/Notice.js';
import { Written } from './Written.js';

interface Props {
  result: ScratchRun | Submission;
  /** Shown beside a pass. */
  onward?: ReactNode;
}

/** What came of a run or a submission that has ended. */
export function Outcome({ result, onward }: Props): ReactNode {
  const { state, run, examId } = result;
  if (state === 'cancelled') return <Notice>You cancelled it.</Notice>;
  if (state === 'faulted') {
    return (
      <Notice tone="warn">
        Sparring had a fault of its own and could not run this. It does not count against you
        {examId && 'report' in result ? ', and is tried again when the exam ends.' : ': please try again.'}
      </Notice>
    );
  }
  if (!run) return <Notice>It has not run yet.</Notice>;
  const isOnlyTheError = run.error && run.stderr.trim() === `${run.error.file}:${run.error.line}: ${run.error.message}`;
  const stderr = isOnlyTheError ? '' : run.stderr;
  const stdout = withoutTables(run);
  const printed = (
    <>
      {(stdout || stderr) && (
        <div className="stack tight">
          <h2 className="eyebrow">Printed</h2>
          <Printed stdout={stdout} stderr={stderr} />
        </div>
      )}
      <Displays run={run} />
    </>
  );
  if ('report' in result && result.report) {
    return (
      <WithJobs jobs={run.jobs}>
        <ReportView report={result.report} action={result.report.verdict === 'passed' && onward} />
        {printed}
      </WithJobs>
    );
  }
  return (
    <WithJobs jobs={run.jobs}>
      {'report' in result && <Notice>Your answer is in. Its verdict comes with the result of the exam.</Notice>}
      <RunMessages run={run} />
      {printed}
      {'tables' in result && <Written {...result} />}
    </WithJobs>
  );
}
