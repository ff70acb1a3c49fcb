import { type CellKind, copyOf, languageOf, newCell, sourceOf, withKind, withSource } from './cells.js';
import type { Cell } from './ipynb.js';
import type { OpenNotebook } from './open-notebook.js';

/** The chosen cell. A new object moves the focus there, unless it was the focus that chose the cell. */
export interface Cursor {
  key: string;
  isEditing: boolean;
  takesFocus?: boolean;
}

/** Gives where the cursor goes. */
export type Command = (notebook: OpenNotebook, index: number) => Cursor;

let clipboard: Cell | undefined;

function at({ cells }: OpenNotebook, index: number, isEditing = false): Cursor {
  return { key: cells[Math.max(0, Math.min(index, cells.length - 1))]!.key, isEditing, takesFocus: true };
}

function insert(notebook: OpenNotebook, index: number, cell = newCell(), isEditing = false): Cursor {
  notebook.change(notebook.cells.toSpliced(index, 0, cell));
  return at(notebook, index, isEditing);
}

const staying =
  (act: (notebook: OpenNotebook, cell: Cell) => void): Command =>
  (notebook, index) => {
    act(notebook, notebook.cells[index]!);
    return at(notebook, index);
  };

const move =
  (step: 1 | -1): Command =>
  (notebook, index) => {
    const { cells } = notebook;
    if (cells[index + step]) notebook.change(cells.toSpliced(index, 1).toSpliced(index + step, 0, cells[index]!));
    return at(notebook, index + step);
  };

export const turnInto = (kind?: CellKind): Command =>
  staying((notebook, { key }) => {
    const language = languageOf(notebook.current().notebook);
    notebook.changeCell(key, (cell) => withKind(cell, kind ?? language, language));
  });

const run = staying((notebook, cell) => notebook.run([cell]));

const remove: Command = (notebook, index) => {
  notebook.delete(index);
  return at(notebook, index);
};

export const COMMANDS = {
  run,
  remove,
  runAndAdvance: (notebook, index) => {
    run(notebook, index);
    return notebook.cells[index + 1] ? at(notebook, index + 1) : insert(notebook, index + 1, newCell(), true);
  },
  runAndInsert: (notebook, index) => {
    run(notebook, index);
    return insert(notebook, index + 1, newCell(), true);
  },
  runAll: staying((notebook) => notebook.run(notebook.cells)),
  interrupt: staying((notebook) => notebook.interrupt()),
  clearOutputs: staying((notebook) => notebook.clearOutputs()),
  edit: (notebook, index) => at(notebook, index, true),
  leave: (notebook, index) => at(notebook, index),
  previous: (notebook, index) => at(notebook, index - 1),
  next: (notebook, index) => at(notebook, index + 1),
  insertAbove: (notebook, index) => insert(notebook, index),
  insertBelow: (notebook, index) => insert(notebook, index + 1),
  add: (notebook, index) => insert(notebook, index + 1, newCell(), true),
  moveUp: move(-1),
  moveDown: move(1),
  copy: staying((_, cell) => (clipboard = cell)),
  cut: (notebook, index) => {
    clipboard = notebook.cells[index];
    return remove(notebook, index);
  },
  paste: (notebook, index) => (clipboard ? insert(notebook, index + 1, copyOf(clipboard)) : at(notebook, index)),
  undoDelete: (notebook, index) => {
    const cell = notebook.undoDelete();
    return at(notebook, cell ? notebook.cells.indexOf(cell) : index);
  },
  merge: (notebook, index) => {
    const [cell, below] = notebook.cells.slice(index);
    if (cell && below) {
      notebook.delete(index + 1);
      notebook.changeCell(cell.key, () => withSource(cell, `${sourceOf(cell)}\n\n${sourceOf(below)}`));
    }
    return at(notebook, index);
  },
} satisfies Record<string, Command>;
