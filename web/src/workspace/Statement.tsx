import type { ReactNode } from 'react';
import { Markdown } from '../ui/Markdown.js';
import { ClusterLink } from '../yarn/ClusterLink.js';

const ABOUT_THE_CLUSTER = /\/etc\/hadoop\/conf|\byarn\b/i;

/**
 * Shows what is to be written before what is given. The output is what a learner keeps looking back at,
 * while the inputs are in the starter code and on a tab of their own as well.
 */
function outputFirst(statement: string): string {
  const input = statement.lastIndexOf('\n## Input\n');
  const output = statement.lastIndexOf('\n## Output\n');
  if (input < 0 || output < input) return statement;
  return statement.slice(0, input) + statement.slice(output) + statement.slice(input, output);
}

export function Statement({ children }: { children: string }): ReactNode {
  return (
    <>
      {ABOUT_THE_CLUSTER.test(children) && (
        <p>
          <ClusterLink />
        </p>
      )}
      <Markdown>{outputFirst(children)}</Markdown>
    </>
  );
}
