import { type ReactNode, useEffect } from 'react';

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Sparring`;
  }, [title]);
}

interface Props {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  narrow?: boolean;
  children: ReactNode;
}

export function Page({ title, lead, actions, narrow, children }: Props): ReactNode {
  useTitle(title);
  return (
    <div className={narrow ? 'page narrow' : 'page'}>
      <div className="page-header">
        <div>
          <h1>{title}</h1>
          {lead && <p>{lead}</p>}
        </div>
        {actions}
      </div>
      {children}
    </div>
  );
}

export function Card({ title, lead, actions, children }: Omit<Props, 'narrow'>): ReactNode {
  return (
    <section className="card stack">
      <div>
        <div className="row apart">
          <h2>{title}</h2>
          {actions}
        </div>
        {lead && <p className="card-lead">{lead}</p>}
      </div>
      {children}
    </section>
  );
}
