import type { ReactNode } from 'react';
import type { Roster } from '../../api/types.js';
import { count } from '../../format.js';
import { Notice } from '../../ui/Notice.js';
import { type Column, Table } from '../../ui/tables.js';
import '../teach.css';
import './classes.css';

const REMARKS_SHOWN = 50;

const COLUMNS: Column<Roster['items'][number]>[] = [
  { title: 'Line', className: 'muted wide-only', cell: ({ line }) => line },
  { title: 'Name', className: 'person', cell: ({ name }) => name },
  {
    title: 'Username',
    className: 'person',
    cell: ({ username, isNew, note }) => (
      <>
        <code>{username}</code>
        <div className="muted small">{isNew ? note : 'In the class already.'}</div>
      </>
    ),
  },
  { title: 'E-mail or id', className: 'muted wide-only', cell: ({ email, studentId }) => email ?? studentId },
];

function Remarks({ remarks }: { remarks: Roster['flaws'] }): ReactNode {
  return (
    <ul className="remarks">
      {remarks.slice(0, REMARKS_SHOWN).map(({ line, message }, index) => (
        <li key={index}>
          Line {line}: {message}
        </li>
      ))}
      {remarks.length > REMARKS_SHOWN && <li>And {remarks.length - REMARKS_SHOWN} more.</li>}
    </ul>
  );
}

/** What was understood of a class list. */
export function RosterPreview({ roster: { items, flaws, skipped, hasHeader } }: { roster: Roster }): ReactNode {
  return (
    <>
      {flaws.length > 0 && (
        <Notice tone="fail" role="alert">
          <strong>Mend {count(flaws.length, 'line')} first. No account is made until then.</strong>
          <Remarks remarks={flaws} />
        </Notice>
      )}
      {skipped.length > 0 && (
        <Notice>
          <strong>Left out</strong>
          <Remarks remarks={skipped} />
        </Notice>
      )}
      {items.some(({ note }) => note) && (
        <Notice tone="warn">
          Some usernames are taken, so these learners get new ones. If one of them has an account already, leave them
          out and give them the class&apos;s code.
        </Notice>
      )}
      {!hasHeader && (
        <p className="muted">
          If a name is read wrongly, add a first line that names the columns, such as Last name, First name, Email.
        </p>
      )}
      {items.length > 0 && (
        <Table label="Learners in the list" columns={COLUMNS} items={items} itemKey={({ username }) => username} />
      )}
    </>
  );
}
