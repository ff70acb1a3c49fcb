import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { AREA_NAMES, Difficulty } from '../problems/labels.js';

const AREAS = [...Object.entries(AREA_NAMES), [null, 'Others']] as const;

/** What a visitor may see of the bank before they register. */
export function Catalogue(): ReactNode {
  const bank = api.useQuery('get', '/api/v1/catalogue', { params: { query: { limit: 1000 } } }).data;
  if (!bank) return null;
  const groups = AREAS.map(([area, name]) => ({ name, problems: bank.items.filter((each) => each.area === area) }));
  return (
    <details className="disclosure catalogue" open={location.pathname === '/problems'}>
      <summary>See all {bank.total} problems</summary>
      {groups
        .filter(({ problems }) => problems.length > 0)
        .map(({ name, problems }) => (
          <div key={name} className="stack tight">
            <h2 className="eyebrow">{name}</h2>
            <ul>
              {problems.map(({ slug, title, difficulty }) => (
                <li key={slug}>
                  <span className="grow">{title}</span> <Difficulty level={difficulty} />
                </li>
              ))}
            </ul>
          </div>
        ))}
    </details>
  );
}
