import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import type { PassRate } from '../api/types.js';
import { label } from '../format.js';
import { useTitles } from '../problems/catalogue.js';
import { Meter } from '../ui/Meter.js';
import { Card } from '../ui/Page.js';
import { type Column, Table } from '../ui/tables.js';

const REFRESH_MS = 10_000;

export function PassRates({ id }: { id: string }): ReactNode {
  const params = { path: { id } };
  const { data } = api.useQuery(
    'get',
    '/api/v1/shared-exams/{id}/pass-rates',
    { params },
    { refetchInterval: REFRESH_MS },
  );
  const titleOf = useTitles();
  if (!data?.total) return null;
  const columns: Column<PassRate>[] = [
    { title: 'Problem', cell: ({ problem }) => titleOf(problem) },
    { title: 'No answer', className: 'muted wide-only', cell: ({ sat, answered }) => sat - answered },
    {
      title: 'Failed most on',
      className: 'muted wide-only',
      cell: ({ commonestFailure }) => label(commonestFailure ?? ''),
    },
    {
      title: 'Passed',
      className: 'right pass-rate',
      cell: ({ passed, sat }) => (
        <>
          {passed} of {sat}
          <Meter share={passed / sat} tone="pass" />
        </>
      ),
    },
  ];
  return (
    <Card title="Pass rates" lead="Of the learners who have finished.">
      <Table label="Pass rates" columns={columns} items={data.items} itemKey={({ problem }) => problem} />
    </Card>
  );
}
