import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Stage } from '../api/types.js';
import { count, fileSize, listed, visible } from '../format.js';
import { Scroller } from '../ui/tables.js';
import { arrow, inColumns } from './layout.js';

const FLOWS = { read: 'Read', shuffleRead: 'Shuffle in', shuffleWritten: 'Shuffle out', written: 'Wrote' } as const;

export const took = (milliseconds: number): string =>
  milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`;

function figuresOf(stage: Stage): [string, string][] {
  const figures = (Object.keys(FLOWS) as (keyof typeof FLOWS)[]).flatMap((key): [string, string][] => {
    const flow = stage[key];
    return flow
      ? [[FLOWS[key], `${flow.rows === null ? '' : `${count(flow.rows, 'row')}, `}${fileSize(flow.bytes)}`]]
      : [];
  });
  if (!stage.skew) return figures;
  const { partitions, empty, median, max } = stage.skew;
  const spread = `largest ${(max / Math.max(median, 1)).toFixed(1)}× the median`;
  const skew = [partitions - empty > 1 && spread, empty > 0 && `${empty} of ${partitions} empty`];
  return [...figures, ['Skew', skew.filter(Boolean).join('; ')]];
}

function StageBox({ stage }: { stage: Stage }): ReactNode {
  const { id, parents, steps, status, tasks, shortcut, milliseconds } = stage;
  return (
    <div className={`stage ${status}`} data-stage={id} role="group" aria-label={`Stage ${id}`}>
      <p className="row apart">
        <strong>Stage {id}</strong>
        <span className={`badge ${status === 'failed' ? 'fail' : status === 'succeeded' ? 'accent' : 'neutral'}`}>
          {count(tasks, 'task')}
          {status !== 'succeeded' && `, ${status}`}
        </span>
      </p>
      {parents.length > 0 && <p className="visually-hidden">After stage {listed(parents.map(String))}.</p>}
      {shortcut && (
        <p className="muted">
          {shortcut.kind === 'merged'
            ? `Merged here. Up to ${count(shortcut.examTasks, 'task')} on the exam's cluster.`
            : `For ${count(shortcut.examTasks, 'partition')}, each a task on the exam's cluster.`}
        </p>
      )}
      <p className="stage-steps">{steps.map(visible).join(' → ')}</p>
      <dl>
        {figuresOf(stage).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
        {milliseconds !== null && (
          <div>
            <dt>Took</dt>
            <dd>{took(milliseconds)}</dd>
          </div>
        )}
      </dl>
    </div>
  );
}

/** The browser lays the boxes out, and the arrows, one for each shuffle, are drawn to where they landed. */
export function StageGraph({ label, stages }: { label: string; stages: Stage[] }): ReactNode {
  const graph = useRef<HTMLDivElement>(null);
  const [arrows, setArrows] = useState<string[]>([]);

  useLayoutEffect(() => {
    const boxOf = (id: number) => graph.current?.querySelector<HTMLElement>(`[data-stage="${id}"]`);
    const observer = new ResizeObserver(() => {
      const pairs = stages.flatMap(({ id, parents }) => parents.map((parent) => [boxOf(parent), boxOf(id)]));
      setArrows(pairs.flatMap(([from, to]) => (from && to ? [arrow(from, to)] : [])));
    });
    if (graph.current) observer.observe(graph.current);
    return () => observer.disconnect();
  }, [stages]);

  return (
    <Scroller label={label}>
      <div ref={graph} className="stage-graph">
        <svg aria-hidden>
          {arrows.map((path, index) => (
            <path key={index} d={path} />
          ))}
        </svg>
        {inColumns(stages).map((column, depth) => (
          <div key={depth} className="stage-column">
            {column.map((stage, index) => (
              <StageBox key={index} stage={stage} />
            ))}
          </div>
        ))}
      </div>
    </Scroller>
  );
}
