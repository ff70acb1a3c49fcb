import { Download, Printer } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { MemberLink } from '../../api/types.js';
import { download } from '../../download.js';
import { dateTime } from '../../format.js';
import { CopyButton } from '../../ui/buttons.js';
import { Notice } from '../../ui/Notice.js';
import './classes.css';

/** The server keeps no link, so this file is made here. As in its own exports, no cell can start a formula. */
function csvOf(links: MemberLink[]): Blob {
  const cell = (text: string | null) => `"${(text ?? '').replace(/^[=+@＝＋＠－-]/, "'$&").replaceAll('"', '""')}"`;
  const lines = [
    ['name', 'username', 'email', 'link', 'expires_at'],
    ...links.map(({ name, username, email, path, expiresAt }) => [
      name,
      username,
      email,
      location.origin + path,
      expiresAt,
    ]),
  ];
  return new Blob(['\uFEFF', ...lines.map((line) => `${line.map(cell).join()}\r\n`)], { type: 'text/csv' });
}

interface Props {
  /** The class's name. */
  title: string;
  links: MemberLink[];
  onDone: () => void;
}

/** A slip for each learner, to cut out and hand over. */
export function SignInSheet({ title, links, onDone }: Props): ReactNode {
  useEffect(() => void scrollTo(0, 0), []);
  return (
    <div className="stack">
      <div className="stack no-print">
        <Notice tone="pass" role="status">
          Print or export these links now. They are not shown again, though you can make new ones.
        </Notice>
        <div className="row">
          <button className="button" onClick={() => print()}>
            <Printer /> Print
          </button>
          <button className="button" onClick={() => download('sign-in-links.csv', csvOf(links))}>
            <Download /> Export CSV
          </button>
          <button className="button primary" onClick={onDone}>
            Done
          </button>
        </div>
      </div>
      <ul className="slips" aria-label="Sign-in links">
        {links.map(({ userId, name, username, path, expiresAt }) => (
          <li key={userId}>
            <p>
              <strong>{name}</strong> · username <code>{username}</code>
            </p>
            <div className="row">
              <code className="grow">{location.origin + path}</code>
              <CopyButton text={location.origin + path} what={`the link of ${name}`} />
            </div>
            <p className="muted small">
              Open it by {dateTime(expiresAt)} to choose your password. The instructor of {title} sees your submissions
              to the problems that they assign.
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
