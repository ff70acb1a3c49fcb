import type { ReactNode } from 'react';
import { Entries, Prose, Sql, Words } from './fields.js';
import { Columns, Layout, Place } from './layout-fields.js';

const BLANK = { hdfs: '/user/learner/result', columns: [{ name: '', type: 'string' }], expected: '' };

export function OutputsForm(): ReactNode {
  return (
    <Entries noun="output" at={['outputs']} blank={BLANK}>
      {(at) => (
        <>
          <Place at={at} kinds={['hdfs', 'local', 'hive']} />
          <Layout at={at} none="Any" />
          <Columns graded at={at} />
          <div className="columns fields">
            <Words label="Sorted by" at={[...at, 'orderBy']} help="Such as: state, revenue desc" />
            <Words label="Partitioned by" at={[...at, 'partitionBy']} />
          </div>
          <Sql
            label="Expected rows"
            at={[...at, 'expected']}
            fallback="expected.sql"
            help="One DuckDB SELECT that gives the columns in order. It needs no ORDER BY."
          />
          <Entries noun="pitfall" at={[...at, 'pitfalls']} blank={{ sql: '', hint: '' }}>
            {(pitfall) => (
              <>
                <Sql label="Rows of a typical wrong answer" at={[...pitfall, 'sql']} />
                <Prose label="What to tell a learner who gives them" at={[...pitfall, 'hint']} />
              </>
            )}
          </Entries>
        </>
      )}
    </Entries>
  );
}
