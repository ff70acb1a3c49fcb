import { DisplayRoom } from '../lab/displays.js';
import { PRINT_LIMITS } from '../lab/printout.js';
import type { CellOutput, Display } from '../types.js';

type Stream = Extract<CellOutput, { output_type: 'stream' }>;

/** A kernel keeps to a run's limits, in whole characters. These hold if it does not. */
const LIMITS = { characters: 2 * (PRINT_LIMITS.head + PRINT_LIMITS.tail), outputs: 200 };

/** Never inside a surrogate pair. */
const cut = (text: string, length: number): string => text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');

/** What one cell has shown, as a notebook file holds it. */
export class CellOutputs {
  /** Since `take`. */
  hasChanged = false;
  private outputs: CellOutput[] = [];
  private characters = 0;
  private room = new DisplayRoom();
  private isToClear = false;

  constructor(private readonly count: number) {}

  take(): CellOutput[] {
    this.hasChanged = false;
    const text = this.room.complaint('A cell');
    return text ? [...this.outputs, { output_type: 'stream', name: 'stderr', text }] : [...this.outputs];
  }

  print(name: Stream['name'], printed: string): void {
    if (this.isToClear) this.clear();
    this.hasChanged = true;
    const text = cut(printed, Math.max(0, LIMITS.characters - this.characters));
    this.characters += text.length;
    const last = this.outputs.at(-1);
    const goesOn = last?.output_type === 'stream' && (last.name === name || this.outputs.length >= LIMITS.outputs);
    if (goesOn) this.outputs.splice(-1, 1, { ...last, text: last.text + text });
    else if (text) this.outputs.push({ output_type: 'stream', name, text });
  }

  show({ data }: Display, isResult: boolean): void {
    if (this.isToClear) this.clear();
    this.hasChanged = true;
    if (!this.room.admits(JSON.stringify(data).length)) return;
    this.outputs.push(
      isResult
        ? { output_type: 'execute_result', execution_count: this.count, data, metadata: {} }
        : { output_type: 'display_data', data, metadata: {} },
    );
  }

  /** With `wait`, not until there is something new to show. */
  clear(wait = false): void {
    this.isToClear = wait;
    if (wait) return;
    this.hasChanged = true;
    this.outputs = [];
    this.characters = 0;
    this.room = new DisplayRoom();
  }
}

/** A message begins with the name of its exception, if it has one. */
export function errorOutput(message: string, frames: string[] = []): CellOutput {
  const [, ename = 'Error', evalue = message] =
    /^([\w.]*(?:Error|Exception|Interrupt|Exit))\b:? ?(.*)/s.exec(message) ?? [];
  return { output_type: 'error', ename, evalue, traceback: [...frames, message] };
}
