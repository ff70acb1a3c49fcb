import type { InputPreview, Problem } from '../types.js';
import { renderInput } from './inputs.js';
import { bullets, code, paragraphs } from './markdown.js';
import { renderMethod } from './method.js';
import { renderOutput, renderPath } from './outputs.js';

const UNSEEN =
  '### Other data\n\nCode that passes is run again on data that you have not seen: the same paths, formats and columns, ' +
  'with other rows in another order. Work the answer out from the input, and follow every rule above.';

const ON_A_CLUSTER =
  '### On the cluster\n\nThe files and tables that are there when the exam ends are graded. Nothing is submitted: ' +
  'where the task speaks of that, run your code yourself. Launch options count if any one shell or application was ' +
  'started with them all.';

/** Rendered from the requirements that the grader enforces, so that the two cannot drift apart. */
export function renderStatement(problem: Problem, previews: InputPreview[], { onCluster = false } = {}): string {
  const { scenario, inputs, outputs, paths } = problem;
  const settings = Object.entries(problem.configuration).map(
    ([name, value]) =>
      `${code(name)} is ${problem.workOut.includes(name) ? 'set to the value that you work out' : code(value)}`,
  );
  return `${paragraphs(
    scenario,
    inputs.length > 0 && '## Input',
    ...inputs.map((input, index) => renderInput(input, previews[index]!, problem)),
    '## Output',
    ...outputs.map(renderOutput),
    paths.length > 0 && `### When your code has ended\n\n${bullets(...paths.map(renderPath))}`,
    settings.length > 0 && `### Spark settings\n\nYour job must run in a context where:\n\n${bullets(...settings)}`,
    renderMethod(problem.method),
    onCluster ? ON_A_CLUSTER : problem.unseen !== undefined && UNSEEN,
  )}\n`;
}
