import type { ReactNode } from 'react';
import { api, http, queryClient } from '../api/client.js';
import type { Storage as Usage } from '../api/types.js';
import { fileSize } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Meter } from '../ui/Meter.js';
import { Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';

type Item = Usage['items'][number];

/** What is cleared leaves a few bytes behind, which are not worth a row. */
const SMALLEST_SHOWN = 1024;

const KINDS: Record<Item['kind'], { title: string; lost: string }> = {
  runs: { title: 'Runs', lost: 'The code and output of your runs are deleted. They go after a week in any case.' },
  history: {
    title: 'Older submissions',
    lost: 'Their code and output are deleted. Your last pass and last failure of each problem stay whole.',
  },
  latest: { title: 'Latest submissions', lost: 'The code of your last pass and failure of each problem is deleted.' },
  drafts: {
    title: 'Drafts',
    lost: 'Your drafts of every problem and your Playground notebook are deleted, with their other versions.',
  },
  exams: { title: 'Mock exams and drills', lost: 'The code and output of those you have finished are deleted.' },
  versions: {
    title: 'Unpublished versions of problems',
    lost: "Versions that learners never got are deleted. Each problem's latest one stays.",
  },
};

function Clear({ kind }: Pick<Item, 'kind'>): ReactNode {
  async function clear() {
    await http.DELETE('/api/v1/me/storage/{kind}', { params: { path: { kind } } });
    await queryClient.invalidateQueries();
  }
  const { title, lost } = KINDS[kind];
  return (
    <Confirm
      className="button small"
      button="Clear"
      title={`Clear ${title.toLowerCase()}?`}
      confirm="Clear for good"
      action={clear}
    >
      <p>{lost}</p>
      <p>Your verdicts, scores and progress stay. To keep a copy, first download it under Your data.</p>
    </Confirm>
  );
}

const COLUMNS: Column<Item>[] = [
  { title: 'What', cell: ({ kind }) => KINDS[kind].title },
  { title: 'Size', className: 'right', cell: ({ bytes }) => fileSize(bytes) },
  { title: 'Actions', untitled: true, className: 'right', cell: ({ kind }) => <Clear kind={kind} /> },
];

export function Storage(): ReactNode {
  return (
    <Card title="Storage" lead="Nothing in an exam is ever refused for want of room.">
      <Loaded query={api.useQuery('get', '/api/v1/me/storage')}>
        {({ usedBytes, quotaBytes, items }) => {
          const isFull = usedBytes >= quotaBytes;
          const shown = items.filter(({ bytes }) => bytes >= SMALLEST_SHOWN);
          return (
            <>
              <p role="status">
                You use {fileSize(usedBytes)} of {fileSize(quotaBytes)}.
              </p>
              <Meter share={Math.min(usedBytes / quotaBytes, 1)} tone={isFull ? 'fail' : 'accent'} />
              {isFull && <Notice tone="fail">Your storage is full. Clear something to go on practising.</Notice>}
              {shown.length > 0 && (
                <Table label="What you have stored" columns={COLUMNS} items={shown} itemKey={({ kind }) => kind} />
              )}
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
