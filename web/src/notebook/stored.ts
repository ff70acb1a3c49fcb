import { changed } from './cells.js';
import { type Cell, type Notebook, type Output, writeNotebook } from './ipynb.js';

/** Well under the limit on a file, since a draft is sent whole every few seconds and may hold several notebooks. */
export const STORED_BYTES = 500_000;

const LEFT_OUT: Output = {
  output_type: 'display_data',
  metadata: {},
  data: { 'text/plain': 'This output was too large to be saved. Run the cell to see it again.' },
};

export const bytesOf = (text: string): number => new TextEncoder().encode(text).length;

/** Outputs stand four levels deep in a file, at one space a level. */
const measure = (output: Output): number => bytesOf(JSON.stringify(output, null, 1).replaceAll('\n', '\n    '));

const sizes = new WeakMap<Output, number>();

function sizeOf(output: Output): number {
  if (!sizes.has(output)) sizes.set(output, measure(output));
  return sizes.get(output)!;
}

function without({ cells, json }: Notebook, dropped: Set<Output>): Notebook {
  const lightened = (cell: Cell): Cell =>
    cell.json.outputs?.some((output) => dropped.has(output))
      ? changed(cell, { outputs: cell.json.outputs.map((output) => (dropped.has(output) ? LEFT_OUT : output)) })
      : cell;
  return { cells: cells.map(lightened), json };
}

/** The text to save: all that was typed, and as many outputs as fit, the smallest first. */
export function storedForm(notebook: Notebook): { text: string; leftOut: number } {
  const outputs = notebook.cells.flatMap(({ json }) => json.outputs ?? []);
  const large = outputs.filter((output) => sizeOf(output) > sizeOf(LEFT_OUT)).sort((a, b) => sizeOf(a) - sizeOf(b));
  let left = STORED_BYTES - bytesOf(writeNotebook(without(notebook, new Set(large))));
  const dropped = large.filter((output) => (left -= sizeOf(output) - sizeOf(LEFT_OUT)) < 0);
  return { text: writeNotebook(without(notebook, new Set(dropped))), leftOut: dropped.length };
}
