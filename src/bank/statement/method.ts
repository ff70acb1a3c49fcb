import type { Method, SplitRead } from '../../grader/types.js';
import { bullets, code } from './markdown.js';

const renderSplitRead = ({ table, connections, column }: SplitRead): string =>
  `Read ${code(table)} over at least ${connections} connections, each with a query for its own share of the rows` +
  `${column ? `, split on ${code(column)}` : ''}.`;

export function renderMethod({ splitReads, sparkSubmit }: Method): string | false {
  const demands = splitReads.map(renderSplitRead);
  if (sparkSubmit) demands.push(`Start the application with ${code('spark-submit')}, from a shell script.`);
  return demands.length > 0 && `### Method\n\nThis is checked too:\n\n${bullets(...demands)}`;
}
