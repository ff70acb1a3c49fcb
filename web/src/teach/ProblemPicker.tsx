import { useQuery } from '@tanstack/react-query';
import { Eye, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ProblemSummary } from '../api/types.js';
import { MAX_TASKS } from '../exams/BlueprintFields.js';
import { count } from '../format.js';
import { allProblems } from '../problems/catalogue.js';
import { Difficulty } from '../problems/labels.js';
import { IconButton } from '../ui/buttons.js';
import { Checkbox, Field } from '../ui/form.js';
import { Loaded } from '../ui/states.js';
import { PickerPreview } from './PickerPreview.js';
import './teach.css';

interface Props {
  /** In the order of the exam's tasks. */
  chosen: ProblemSummary[];
  onChange: (chosen: ProblemSummary[]) => void;
  /** What a chosen problem is called. */
  noun?: string;
  limit?: number;
}

export function ProblemPicker({ chosen, onChange, noun = 'task', limit = MAX_TASKS }: Props): ReactNode {
  const query = useQuery(allProblems());
  const [words, setWords] = useState('');
  const [previewed, setPreviewed] = useState<ProblemSummary>();
  const isChosen = ({ slug }: ProblemSummary) => chosen.some((each) => each.slug === slug);
  const toggle = (problem: ProblemSummary) =>
    onChange(isChosen(problem) ? chosen.filter(({ slug }) => slug !== problem.slug) : [...chosen, problem]);
  const matches = ({ title, topics, formats }: ProblemSummary) =>
    words
      .toLowerCase()
      .split(/\s+/)
      .every((word) => [title, ...topics, ...formats].join(' ').toLowerCase().includes(word));
  const minutes = chosen.reduce((sum, problem) => sum + (problem.minutes ?? 0), 0);

  return (
    <>
      <Field
        label="Find problems"
        type="search"
        placeholder="Title, topic or format"
        value={words}
        onChange={({ target }) => setWords(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Loaded query={query}>
        {(problems) => (
          <ul className="picker">
            {problems.filter(matches).map((problem) => (
              <li key={problem.slug}>
                <Checkbox
                  checked={isChosen(problem)}
                  disabled={!isChosen(problem) && chosen.length >= limit}
                  onChange={() => toggle(problem)}
                >
                  <span className="grow">{problem.title}</span>
                  <Difficulty level={problem.difficulty} />
                </Checkbox>
                <IconButton
                  icon={Eye}
                  label={`Preview ${problem.title}`}
                  aria-pressed={problem.slug === previewed?.slug}
                  onClick={() => setPreviewed(problem.slug === previewed?.slug ? undefined : problem)}
                />
              </li>
            ))}
            {!problems.some(matches) && <li className="muted">No problem matches.</li>}
          </ul>
        )}
      </Loaded>
      {previewed && <PickerPreview key={previewed.slug} slug={previewed.slug} title={previewed.title} />}
      <div>
        <p className="muted" role="status">
          {count(chosen.length, noun)} chosen{minutes > 0 && `, about ${minutes} minutes of work`}.
        </p>
        <ol className="chosen">
          {chosen.map((problem, index) => (
            <li key={problem.slug} className="row">
              {index + 1}. {problem.title}
              <IconButton icon={X} label={`Leave out ${problem.title}`} onClick={() => toggle(problem)} />
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
