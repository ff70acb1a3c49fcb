import type { CellRun } from '../api/types.js';
import { changed, isCode, kindOf, languageOf, newCell, sourceOf, withoutOutputs } from './cells.js';
import { type Cell, type Notebook, readNotebook, writeNotebook } from './ipynb.js';
import type { Kernel } from './kernel.js';
import { storedForm } from './stored.js';

/** What is known of a cell that was run while the notebook was open. */
export interface CellStatus {
  isBusy: boolean;
  /** As it was sent. Left out while the cell waits for its turn. */
  source?: string;
  run?: CellRun;
}

export interface NotebookView {
  notebook: Notebook;
  statuses: ReadonlyMap<string, CellStatus>;
  /** Why the last cell could not be run. */
  failure?: unknown;
  /** The outputs that are shown but not saved. */
  leftOut: number;
}

/** Where a notebook is kept and run while it is on screen. */
export interface Home {
  save: (text: string) => void;
  /** Called before cells run. They do not if it gives false. */
  prepare?: () => Promise<boolean>;
}

/** A notebook with all of its outputs, and its cells that wait to run. It outlives the page that shows it. */
export class OpenNotebook {
  /** The text that was last read or saved. */
  text: string;
  /** The file as it came, until something in it changes. */
  private original: string | undefined;
  private view: NotebookView;
  private home: Home | undefined;
  private isUnsaved = false;
  private waiting: string[] = [];
  private isRunning = false;
  private interrupts = 0;
  private readonly deleted: { cell: Cell; index: number }[] = [];
  private readonly listeners = new Set<() => void>();

  /** Throws when the text is no notebook. */
  constructor(
    text: string,
    private readonly kernel: Kernel,
  ) {
    const { cells, json } = readNotebook(text);
    this.text = text;
    this.original = text.trim() === '' ? undefined : text;
    this.view = { notebook: { cells: cells.length > 0 ? cells : [newCell()], json }, statuses: new Map(), leftOut: 0 };
  }

  readonly current = (): NotebookView => this.view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get cells(): Cell[] {
    return this.view.notebook.cells;
  }

  /** With every output, whatever was left out of the saved text. */
  get whole(): string {
    return this.original ?? writeNotebook(this.view.notebook);
  }

  /** Cells that ended while it had no home are saved when it has one again. */
  moveTo(home: Home | undefined): void {
    this.home = home;
    if (home && this.isUnsaved) this.change(this.cells);
  }

  /** Makes `text` the form that is saved. */
  fit(): void {
    const { text, leftOut } = storedForm(this.view.notebook);
    this.text = text;
    this.show({ leftOut });
  }

  change(cells: Cell[]): void {
    this.original = undefined;
    this.isUnsaved = !this.home;
    this.show({ notebook: { ...this.view.notebook, cells: cells.length > 0 ? cells : [newCell()] } });
    if (!this.home) return;
    this.fit();
    this.home.save(this.text);
  }

  changeCell(key: string, change: (cell: Cell) => Cell): void {
    this.change(this.cells.map((cell) => (cell.key === key ? change(cell) : cell)));
  }

  delete(index: number): void {
    this.deleted.push({ cell: this.cells[index]!, index });
    this.change(this.cells.toSpliced(index, 1));
  }

  /** Gives the cell that is back. */
  undoDelete(): Cell | undefined {
    const last = this.deleted.pop();
    if (last) this.change(this.cells.toSpliced(last.index, 0, last.cell));
    return last?.cell;
  }

  clearOutputs(): void {
    this.show({ statuses: new Map([...this.view.statuses].filter(([, { isBusy }]) => isBusy)) });
    this.change(this.cells.map(withoutOutputs));
  }

  /** Each waits for those before it, and is dropped if one of them fails. */
  run(cells: Cell[]): void {
    const keys = cells.filter((cell) => cell.json.cell_type === 'code' && sourceOf(cell).trim()).map(({ key }) => key);
    this.waiting.push(...keys.filter((key) => !this.waiting.includes(key)));
    this.setStatus(keys, { isBusy: true });
    if (!this.isRunning && keys.length > 0) void this.runWaiting();
  }

  interrupt(): void {
    this.dropWaiting();
    this.interrupts++;
    this.kernel.interrupt().catch((failure: unknown) => this.show({ failure }));
  }

  async restart(): Promise<void> {
    this.dropWaiting();
    this.interrupts++;
    await this.kernel.restart();
  }

  private async runWaiting(): Promise<void> {
    this.isRunning = true;
    this.show({ failure: undefined });
    try {
      let goesOn = (await this.home?.prepare?.()) ?? true;
      while (goesOn && this.waiting.length > 0) goesOn = await this.runCell(this.waiting.shift()!);
    } catch (failure) {
      this.show({ failure });
    }
    this.dropWaiting();
    this.isRunning = false;
  }

  /** Says whether the next may run. */
  private async runCell(key: string): Promise<boolean> {
    const cell = this.cells.find((each) => each.key === key);
    const kind = cell && kindOf(cell, languageOf(this.view.notebook));
    let ended: CellStatus | undefined;
    try {
      if (!cell || !kind || !isCode(kind)) return true;
      const source = sourceOf(cell);
      const interrupts = this.interrupts;
      const run = await this.kernel.run(kind, source, (run) => this.setStatus([key], { isBusy: true, source, run }));
      ended = { isBusy: this.waiting.includes(key), source, run };
      const result = { outputs: run.outputs, execution_count: run.executionCount };
      this.changeCell(key, (now) => (now.json.cell_type === 'code' ? changed(now, result) : now));
      // Whatever waits after an interruption was asked for since.
      return (run.state === 'done' && !run.error) || interrupts !== this.interrupts;
    } finally {
      this.setStatus([key], ended ?? { isBusy: false });
    }
  }

  private dropWaiting(): void {
    this.setStatus(this.waiting.splice(0), { isBusy: false });
  }

  private setStatus(keys: string[], status: CellStatus): void {
    this.show({ statuses: new Map([...this.view.statuses, ...keys.map((key) => [key, status] as const)]) });
  }

  private show(changes: Partial<NotebookView>): void {
    this.view = { ...this.view, ...changes };
    for (const listener of this.listeners) listener();
  }
}
