import { LoaderCircle, Timer, TriangleAlert, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useLocation } from 'react-router';
import { useHasRole, useRunningExam, useServerInfo, useUser } from '../api/hooks.js';
import { useMemberships } from '../classes/memberships.js';
import { Brand, ThemeButton } from './Brand.js';

function SparkStatus(): ReactNode {
  const spark = useServerInfo()?.spark;
  return (
    <span role="status" className="row">
      {spark === 'warming' && (
        <span className="badge warn" title="You can run and submit already. The first answer takes a little longer.">
          <LoaderCircle className="spin" /> Spark is warming up
        </span>
      )}
      {spark === 'unavailable' && (
        <span className="badge warn" title="No worker is ready. Whatever you submit is kept until one is.">
          <TriangleAlert /> Waiting for Spark
        </span>
      )}
    </span>
  );
}

function BackToExam(): ReactNode {
  const exam = useRunningExam();
  const { pathname } = useLocation();
  if (!exam || pathname.startsWith(`/exams/${exam.id}`)) return null;
  return (
    <Link className="badge accent plain-link" to={`/exams/${exam.id}`}>
      <Timer /> Back to your exam
    </Link>
  );
}

export function Header(): ReactNode {
  const user = useUser();
  const links = [
    ['/', 'Learn'],
    ['/problems', 'Problems'],
    ...(useMemberships().data?.items.length ? [['/classes', 'Classes'] as const] : []),
    ['/playground', 'Playground'],
    ['/exams', 'Exams'],
    ['/progress', 'Progress'],
    ['/cheat-sheet', 'Cheat sheet'],
    ...(useHasRole('instructor') ? [['/teach', 'Teach'] as const] : []),
  ] as const;
  return (
    <header className="header">
      <Link to="/" className="plain-link">
        <Brand />
      </Link>
      <nav aria-label="Main" className="tabs">
        {links.map(([to, title]) => (
          <NavLink key={to} to={to} className="tab">
            {title}
          </NavLink>
        ))}
      </nav>
      <div className="row end grow">
        <BackToExam />
        <SparkStatus />
        <ThemeButton />
        <NavLink to="/account" className="button quiet small" aria-label={`Account of ${user?.username}`}>
          <UserRound /> <span className="username wide-only">{user?.username}</span>
        </NavLink>
      </div>
    </header>
  );
}
