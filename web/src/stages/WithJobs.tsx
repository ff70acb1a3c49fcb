import { type ReactNode, useId, useState } from 'react';
import type { SparkJob } from '../api/types.js';
import { Tabs } from '../ui/Tabs.js';
import { SparkJobs } from './SparkJobs.js';

const TABS = [
  { id: 'outcome', title: 'Outcome' },
  { id: 'jobs', title: 'What Spark did' },
] as const;

/** Puts a tab of jobs beside an outcome, if there were any. */
export function WithJobs({ jobs, children }: { jobs?: SparkJob[]; children: ReactNode }): ReactNode {
  const panel = useId();
  const [tab, setTab] = useState<(typeof TABS)[number]['id']>('outcome');
  if (!jobs?.length) return children;
  return (
    <div className="with-jobs">
      <Tabs panel={panel} label="What to show" tabs={TABS} selected={tab} onSelect={setTab} />
      <div id={panel} role="tabpanel" aria-labelledby={`${panel}-tab`} className="stack">
        {tab === 'jobs' ? <SparkJobs jobs={jobs} /> : children}
      </div>
    </div>
  );
}
