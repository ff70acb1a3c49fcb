import type { Duplex } from 'node:stream';
import { z } from 'zod';
import { bundleSchema } from '../lab/displays.js';
import { readJobs } from '../lab/jobs/index.js';
import type { CodePlace } from '../lab/jobs/types.js';
import { storable, text } from '../lab/messages.js';
import { prepareCell } from '../sources/index.js';
import type { PreparedCell } from '../sources/types.js';
import type { Cell } from '../types.js';
import { CellOutputs, errorOutput } from './cell-outputs.js';
import { Pace } from './pace.js';
import type { Closed, EndedCell, RunningCell } from './types.js';

/** With that variable, the zygote ends the kernel and its commands when the channel closes. */
export const KERNEL_COMMAND = [
  ...['env', 'SPARRING_APPLICATION='],
  ...['/opt/bin/python3', '-S', '/opt/sparring/python/lab_launcher.py', '--kernel'],
];

const MAX_MESSAGE_CHARACTERS = 4_000_000;

const kernelMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('stream'), name: z.enum(['stdout', 'stderr']), text: z.string().transform(storable) }),
  z.object({ type: z.literal('display'), data: bundleSchema, isResult: z.boolean() }),
  z.object({ type: z.literal('clear'), wait: z.boolean().catch(false) }),
  z.object({
    type: z.literal('done'),
    error: z
      .object({
        message: text(4000),
        line: z.int().positive().nullable().catch(null),
        frames: z.array(text(400)).max(9),
      })
      .nullable(),
    jobs: z.unknown().optional(),
  }),
]);

type KernelMessage = z.infer<typeof kernelMessage>;
type Ending = Omit<Extract<KernelMessage, { type: 'done' }>, 'type'> & { isLost?: boolean };

const FORGOTTEN = 'Variables and temporary views are gone; run the cells that made them again.';
const RESTARTED = `The notebook was restarted. ${FORGOTTEN}`;
const DIED = `The notebook's Python process has ended. ${FORGOTTEN}`;

function resultOf(ending: Ending, outputs: CellOutputs, cell: PreparedCell, count: number): EndedCell {
  const { error, jobs, isLost = false } = ending;
  // Python names each cell as its prompt would. Scala and SQL know only the one that is running.
  const placeOf = ({ file, line }: CodePlace): CodePlace =>
    line && [`In[${count}]`, '<notebook>'].includes(file ?? '')
      ? { file: null, line, ...cell.codeAt(line) }
      : { file, line };
  const result = { outputs: outputs.take(), executionCount: count, jobs: readJobs(jobs, placeOf), isLost };
  if (!error) return { ...result, error };
  const { message, line, frames } = error;
  const cause = cell.causeOf(error);
  return {
    ...result,
    outputs: [...result.outputs, errorOutput(message, cause ? [...frames, cause] : frames)],
    error: { line, message: cause ? `${cause}\n${message}` : message },
  };
}

/** One life of the process that runs a cluster's cells. `guest/python/sparring/notebook/kernel.py` is the other end. */
export class Kernel {
  hasEnded = false;
  private count = 0;
  private current?: { outputs: CellOutputs; end: (ending: Ending) => void };

  /** When the lab has gone, its cluster says why. */
  constructor(
    private readonly channel: Duplex,
    isLabAlive: () => boolean,
  ) {
    void this.listen()
      .catch(() => undefined)
      .then(() => isLabAlive() && this.end(DIED));
  }

  /** One at a time. */
  run(typed: Cell): RunningCell {
    const prepared = prepareCell(typed);
    const count = ++this.count;
    const outputs = new CellOutputs(count);
    for (const { message } of prepared.notices) outputs.print('stderr', `Notice: ${message}\n`);
    const ending = new Promise<Ending>((end) => (this.current = { outputs, end }));
    this.send({ type: 'run', cell: prepared.cell, typed: typed.code, count });
    return {
      newOutputs: () => (outputs.hasChanged ? outputs.take() : undefined),
      ended: ending.then((how) => resultOf(how, outputs, prepared, count)),
    };
  }

  interrupt(): void {
    if (this.current) this.send({ type: 'interrupt' });
  }

  restart(): void {
    this.end(RESTARTED);
  }

  loseCluster({ message }: Closed): void {
    this.end(`${message} ${FORGOTTEN}`, true);
  }

  private end(message: string, isLost = false): void {
    this.hasEnded = true;
    this.finishCell({ error: { message, line: null, frames: [] }, isLost });
    this.channel.destroy();
  }

  private finishCell(ending: Ending): void {
    this.current?.end(ending);
    this.current = undefined;
  }

  private send(request: object): void {
    if (!this.hasEnded) this.channel.write(`${JSON.stringify(request)}\n`);
  }

  private async listen(): Promise<void> {
    const pace = new Pace();
    let unfinished = '';
    // The kernel writes ASCII, so no character is split between two chunks.
    for await (const bytes of this.channel as AsyncIterable<Buffer>) {
      const [first = '', ...others] = bytes.toString('latin1').split('\n');
      const lines = [unfinished + first, ...others];
      unfinished = lines.pop()!;
      if (unfinished.length > MAX_MESSAGE_CHARACTERS) return;
      for (const line of lines) this.receive(kernelMessage.parse(JSON.parse(line)));
      await pace.take(bytes.length);
    }
  }

  /** What a thread prints between cells belongs to none. */
  private receive(message: KernelMessage): void {
    const outputs = this.current?.outputs;
    if (message.type === 'stream') outputs?.print(message.name, message.text);
    if (message.type === 'display') outputs?.show(message, message.isResult);
    if (message.type === 'clear') outputs?.clear(message.wait);
    if (message.type === 'done') this.finishCell(message);
  }
}
