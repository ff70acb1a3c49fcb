import type { ReactNode } from 'react';
import { Markdown } from '../ui/Markdown.js';

/**
 * Shows what is to be written before what is given. The output is what a learner keeps looking back at,
 * while the inputs are in the starter code and on a tab of their own as well.
 */
export function Statement({ children }: { children: string }): ReactNode {
  const input = children.lastIndexOf('\n## Input\n');
  const output = children.lastIndexOf('\n## Output\n');
  if (input < 0 || output < input) return <Markdown>{children}</Markdown>;
  return <Markdown>{children.slice(0, input) + children.slice(output) + children.slice(input, output)}</Markdown>;
}
