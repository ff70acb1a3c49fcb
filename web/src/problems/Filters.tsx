import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { ProblemSummary } from '../api/types.js';
import { label } from '../format.js';
import { AREA_NAMES, DIFFICULTIES } from './labels.js';

const TYPING_PAUSE_MS = 150;

const FILTERS = {
  status: (problem: ProblemSummary) => [problem.status],
  difficulty: (problem: ProblemSummary) => [problem.difficulty],
  area: (problem: ProblemSummary) => [problem.area],
  topic: (problem: ProblemSummary) => problem.topics,
  format: (problem: ProblemSummary) => problem.formats,
} satisfies Record<string, (problem: ProblemSummary) => (string | null)[]>;

export const passesFilters = (problem: ProblemSummary, search: URLSearchParams): boolean =>
  Object.entries(FILTERS).every(([name, valuesOf]) => {
    const wanted = search.get(name);
    return !wanted || valuesOf(problem).some((value) => value === wanted);
  });

/** Every filter is part of the address, so a filtered list can be reloaded and shared. */
export function Filters({ problems }: { problems: ProblemSummary[] }): ReactNode {
  const [search, setSearch] = useSearchParams();
  // What is typed, until it has reached the address.
  const [typed, setTyped] = useState<string>();
  const words = search.get('q') ?? '';
  if (typed === words) setTyped(undefined);

  function set(name: string, value: string) {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setSearch(next, { replace: true });
  }

  const commit = useEffectEvent((text: string) => set('q', text));
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => commit(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const distinct = (values: string[]) => [...new Set(values)].sort();
  const choices = {
    status: ['new', 'attempted', 'solved'],
    difficulty: DIFFICULTIES,
    area: Object.keys(AREA_NAMES),
    topic: distinct(problems.flatMap(FILTERS.topic)),
    format: distinct(problems.flatMap(FILTERS.format)),
  };
  return (
    <div className="filters" role="search">
      <label className="search">
        <Search />
        <input
          className="input"
          type="search"
          aria-label="Search problems"
          placeholder="Search problems"
          maxLength={200}
          value={typed ?? words}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      {Object.entries(choices).map(([name, values]) => (
        <select
          key={name}
          className="input"
          aria-label={label(name)}
          value={search.get(name) ?? ''}
          onChange={({ target }) => set(name, target.value)}
        >
          <option value="">Any {name}</option>
          {values.map((value) => (
            <option key={value} value={value}>
              {label(value)}
            </option>
          ))}
        </select>
      ))}
    </div>
  );
}
