import { z } from 'zod';
import type { Cell } from '../types.js';

const text = z.union([z.string(), z.array(z.string()).transform((parts) => parts.join(''))]);

const notebookShape = z.object({
  cells: z.array(z.object({ cell_type: z.string(), source: text.default('') })),
  metadata: z
    .object({
      kernelspec: z.object({ language: z.string().optional() }).optional(),
      language_info: z.object({ name: z.string().optional() }).optional(),
    })
    .default({}),
});

export interface Notebook {
  language: 'python' | 'scala';
  /** The code cells, as they were typed. */
  cells: string[];
}

function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return undefined;
  }
}

/** Returns the notebook, or why it cannot be run. */
export function readNotebook(source: string): Notebook | string {
  const json = parseJson(source);
  if (json === undefined) return 'This is not a notebook: it is not valid JSON. If it is plain code, name it .py.';
  const { data } = notebookShape.safeParse(json);
  if (!data) return 'This is not a notebook in format 4: it has no list of cells. Save it again from Jupyter.';

  const language = (data.metadata.kernelspec?.language ?? data.metadata.language_info?.name ?? 'python').toLowerCase();
  const isScala = language.startsWith('scala');
  if (!isScala && !language.startsWith('py')) return `This notebook is in ${language}; only Python and Scala ones run.`;

  const cells = data.cells.filter((cell) => cell.cell_type === 'code').map((cell) => cell.source);
  if (cells.every((cell) => cell.trim() === '')) return 'This notebook has no code in it.';
  return { language: isScala ? 'scala' : 'python', cells };
}

/** Where a line of the joined cells stands in the notebook. Both are counted from 1. */
export function placeInCells(cells: readonly Cell[], line: number): { cell: number; line: number } {
  let rest = line;
  for (const [index, cell] of cells.entries()) {
    const length = cell.code.split('\n').length;
    if (rest <= length || index === cells.length - 1) return { cell: index + 1, line: Math.min(rest, length) };
    rest -= length;
  }
  return { cell: 1, line };
}
