import { type ComponentProps, type ReactNode, useMemo, useRef, useState } from 'react';
import type { ProblemContent } from '../api/types.js';
import { addInputs, ProblemInputs } from '../cluster/ProblemInputs.js';
import { wordsOf } from '../editor/problem-words.js';
import { NotebookEditor } from './NotebookEditor.js';

type Props = ComponentProps<typeof NotebookEditor> & { problem: ProblemContent };

/** A notebook among a problem's files. The problem's inputs are put on the cluster before the first cell runs. */
export function ProblemNotebook({ problem, ...editor }: Props): ReactNode {
  const words = useMemo(() => wordsOf(problem), [problem]);
  const wasOffered = useRef(false);
  const [isInTheWay, setInTheWay] = useState(false);

  async function prepare() {
    if (wasOffered.current) return true;
    const { added } = await addInputs(problem.slug, false);
    wasOffered.current = true;
    setInTheWay(!added);
    return added;
  }

  return (
    <NotebookEditor
      {...editor}
      words={words}
      prepare={prepare}
      notice={isInTheWay && <ProblemInputs slug={problem.slug} />}
    />
  );
}
