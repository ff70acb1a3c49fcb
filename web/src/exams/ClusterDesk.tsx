import type { ReactNode } from 'react';
import { Files } from '../cluster/Files.js';
import { FreshInputs } from '../cluster/ProblemInputs.js';
import { Terminals } from '../cluster/Terminals.js';
import { Split } from '../ui/Split.js';
import { SidePane } from '../workspace/SidePane.js';
import { Fold } from '../workspace/Workspace.js';
import { Notepad } from './Notepad.js';

interface Props {
  examId: string;
  task: { problem: string; title: string };
  /** The side pane's tabs for the task on show. */
  panels: Record<string, ReactNode>;
}

/** The terminals and the notepad belong to the whole exam, and stay as they are when the task changes. */
export function ClusterDesk({ examId, task, panels }: Props): ReactNode {
  return (
    <div className="workspace">
      <Split name="statement" initialPercent={42}>
        <Fold>
          <SidePane key={task.problem} title={task.title} panels={{ ...panels, files: <Files /> }} />
        </Fold>
        <Split name="notepad" initialPercent={68} stacked>
          <Terminals actions={<FreshInputs slug={task.problem} />} />
          <Notepad examId={examId} />
        </Split>
      </Split>
    </div>
  );
}
