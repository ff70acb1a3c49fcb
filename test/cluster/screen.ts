import type { TerminalEvent } from '../../src/engine/cluster/types.js';
import { until } from '../support/server.js';

/** What a terminal shows, as a test reads it: without colours, and with plain line ends. */
export class Screen {
  raw = '';
  position = 0;
  number = 0;
  closed: { reason: string; message: string } | undefined;
  private readFrom = 0;
  private commands = 0;

  constructor(private readonly keys: { input: (data: string) => void; ack: (position: number) => void }) {}

  get text() {
    // eslint-disable-next-line no-control-regex
    return this.raw.replace(/\x1b\[[0-?]*[@-~]|\r/g, '');
  }

  receive = (event: TerminalEvent) => {
    if (event.type === 'closed') this.closed = event;
    if (event.type === 'ready') [this.raw, this.number] = [event.scrollback, event.terminal];
    if (event.type === 'output') this.raw += event.data;
    if ('position' in event) this.position = event.position;
    if (event.type === 'output') this.keys.ack(event.position);
  };

  type(data: string) {
    this.keys.input(data);
  }

  /** Gives what was shown from the last match up to this one. */
  async see(pattern: RegExp) {
    const found = await until(`${pattern}`, () => pattern.exec(this.text.slice(this.readFrom)), 200).catch(() => {
      throw new Error(`${pattern} never came. ${this.closed?.message ?? ''}\n${this.text.slice(-2000)}`);
    });
    const end = found.index + found[0].length;
    return this.text.slice(this.readFrom, (this.readFrom += end));
  }

  /** Runs a command at Bash's prompt, and gives what it printed. */
  async run(command: string) {
    const mark = ++this.commands;
    this.type(`echo "<$((${mark}))"; ${command}; echo "$((${mark}))>"\r`);
    await this.see(new RegExp(`<${mark}\\n`));
    return (await this.see(new RegExp(`${mark}>\\n`))).replace(/\d+>\n$/, '').trimEnd();
  }
}
