import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { label } from '../format.js';
import { AREA_NAMES, DIFFICULTIES } from '../problems/labels.js';
import { Field, SelectField } from '../ui/form.js';

export const MAX_TASKS = 20;

/** What a draw of problems is made from. */
export function BlueprintFields({ tasks }: { tasks: number }): ReactNode {
  const topics = api.useQuery('get', '/api/v1/topics').data?.items ?? [];
  const lists = {
    topic: topics.map(({ name }) => [name, label(name)]),
    area: Object.entries(AREA_NAMES),
    difficulty: DIFFICULTIES.map((level) => [level, label(level)]),
  };
  return (
    <div className="columns fields">
      <Field label="Tasks" name="tasks" type="number" min={1} max={MAX_TASKS} defaultValue={tasks} required />
      {Object.entries(lists).map(([name, options]) => (
        <SelectField key={name} label={label(name)} name={name}>
          <option value="">Any</option>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </SelectField>
      ))}
    </div>
  );
}
