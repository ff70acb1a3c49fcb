import { lazy, type ReactNode, Suspense } from 'react';
import type { Run } from '../api/types.js';

const Bundle = lazy(async () => ({ default: (await import('../notebook/Bundle.js')).Bundle }));

/** A table is printed too, for those who read a run in a terminal. */
export const withoutTables = ({ stdout, displays = [] }: Run): string =>
  displays
    .filter(({ data }) => data['text/html']?.includes('<table'))
    .reduce((rest, { data }) => rest.replace(`${data['text/plain']}\n`, ''), stdout);

export function Displays({ run: { displays } }: { run: Run }): ReactNode {
  if (!displays) return null;
  return (
    <div className="stack tight">
      <h2 className="eyebrow">Tables and charts</h2>
      <Suspense>
        {displays.map(({ data }, index) => (
          <Bundle key={index} data={data} />
        ))}
      </Suspense>
    </div>
  );
}
