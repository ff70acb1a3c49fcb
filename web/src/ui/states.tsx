import type { UseQueryResult } from '@tanstack/react-query';
import { CloudOff, Inbox, LoaderCircle, Lock, type LucideIcon, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError } from '../api/errors.js';

interface EmptyProps {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon = Inbox, title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="placeholder">
      <Icon />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="placeholder loading" role="status">
      <LoaderCircle className="spin" />
      Loading…
    </div>
  );
}

const BY_STATUS: Record<number, { icon: LucideIcon; title: string }> = {
  0: { icon: CloudOff, title: 'No connection' },
  403: { icon: Lock, title: 'Closed to you' },
  404: { icon: SearchX, title: 'Not found' },
  409: { icon: Lock, title: 'Closed for now' },
};

export function Failed({ error, retry }: { error: unknown; retry: () => void }): ReactNode {
  const known = error instanceof ApiError ? BY_STATUS[error.status] : undefined;
  const action = (
    <button className="button" onClick={retry}>
      Try again
    </button>
  );
  return (
    <div role="alert">
      <Empty icon={TriangleAlert} title="Something went wrong" {...known} action={action}>
        {error instanceof Error && error.message}
      </Empty>
    </div>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T, unknown>;
  children: (data: T) => ReactNode;
}

/** Data that came once stays on screen when a refresh fails, so a dropped connection takes nothing away. */
export function Loaded<T>({ query, children }: LoadedProps<T>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <Failed error={query.error} retry={() => void query.refetch()} /> : <Loading />;
}
