import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InputPreview } from '../api/types.js';
import { count, label } from '../format.js';
import { CopyButton } from '../ui/buttons.js';
import { Empty } from '../ui/states.js';
import { Rows } from '../ui/tables.js';

function factsOf({ place, format, compression, rowCount }: InputPreview): string[] {
  const storage = place.kind === 'jdbc' ? [] : [label(format), ...(compression === 'none' ? [] : [compression])];
  return [label(place.kind), ...storage, count(rowCount, 'row')];
}

/** Each input's schema and first rows. */
export function Inputs({ inputs }: { inputs: InputPreview[] }): ReactNode {
  if (inputs.length === 0) return <Empty icon={Database} title="This problem has no inputs" />;
  return (
    <div className="stack loose">
      {inputs.map((input) => (
        <div key={input.place.kind + input.place.path} className="stack tight">
          <div className="row">
            <h2 className="input-path">
              <code>{input.place.path}</code>
            </h2>
            <CopyButton text={input.place.path} what={input.place.path} />
            <p className="muted small">{factsOf(input).join(' · ')}</p>
          </div>
          {input.described === false ? (
            <p className="muted">Finding the layout is part of the task. Run code that prints a few records.</p>
          ) : (
            <Rows
              label={`First rows of ${input.place.path}`}
              columns={input.columns.map(({ name, type, nested }) => ({ name, type: nested ?? type }))}
              rows={input.rows}
            />
          )}
        </div>
      ))}
    </div>
  );
}
