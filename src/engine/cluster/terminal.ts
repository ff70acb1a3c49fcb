import type { Duplex } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { EscapeFilter } from './escapes.js';
import type { Pace } from './pace.js';
import { Scrollback } from './scrollback.js';
import type { Closed, TerminalEvent, TerminalSize, Viewing } from './types.js';

const UNDRAWN_CHARACTERS = 64_000;

export const terminalCommand = ({ cols, rows }: TerminalSize): string[] =>
  ['/opt/bin/python3', '-IS', '/opt/sparring/python/terminal.py', cols, rows].map(String);

interface Viewer {
  onEvent: (event: TerminalEvent) => void;
  drawn: number;
}

/** A shell on a pseudo-terminal, which outlives whoever is looking at it. `guest/python/terminal.py` is the other end. */
export class Terminal {
  /** Resolves when the shell has ended, or the lab has. */
  readonly ended: Promise<void>;
  /** As its last viewer asked. */
  isDisposable = false;
  private readonly scrollback = new Scrollback();
  private viewer: Viewer | undefined;
  private wake = (): void => undefined;

  constructor(
    private readonly number: number,
    private readonly channel: Duplex,
    pace: Pace,
  ) {
    this.ended = this.pump(pace).catch(() => undefined);
  }

  get isWatched(): boolean {
    return this.viewer !== undefined;
  }

  view(from: number | undefined, onEvent: Viewer['onEvent']): Viewing {
    this.dismiss({ reason: 'taken', message: 'This terminal was opened somewhere else.' });
    const { position } = this.scrollback;
    const viewer = (this.viewer = { onEvent, drawn: position });
    onEvent({ type: 'ready', terminal: this.number, position, ...this.scrollback.since(from) });

    const whileViewing =
      <T>(action: (value: T) => void) =>
      (value: T): void => {
        if (this.viewer !== viewer) return;
        action(value);
        this.wake();
      };
    return {
      input: whileViewing((data: string) => this.send('i', Buffer.from(data))),
      resize: whileViewing(({ cols, rows }: TerminalSize) => {
        this.send('r', Buffer.from([cols >> 8, cols & 0xff, rows >> 8, rows & 0xff]));
      }),
      ack: whileViewing((drawn: number) => (viewer.drawn = Math.min(drawn, this.scrollback.position))),
      leave: whileViewing<void>(() => (this.viewer = undefined)),
    };
  }

  /** A word from the platform, on a line of its own. It may name a learner's file. */
  announce(message: string): void {
    this.show(`\r\n\x1b[33m${message.replace(/\p{Cc}/gu, '?')}\x1b[0m\r\n`);
  }

  close(why: Closed): void {
    this.dismiss(why);
    this.channel.destroy();
  }

  private dismiss(why: Closed): void {
    const { viewer } = this;
    this.viewer = undefined;
    viewer?.onEvent({ type: 'closed', ...why });
    this.wake();
  }

  private send(kind: 'i' | 'r', payload: Buffer): void {
    const header = Buffer.alloc(5, kind);
    header.writeUInt32BE(payload.length, 1);
    if (this.channel.writable) this.channel.write(Buffer.concat([header, payload]));
  }

  private show(data: string): void {
    if (!data) return;
    this.scrollback.add(data);
    this.viewer?.onEvent({ type: 'output', data, position: this.scrollback.position });
  }

  private async pump(pace: Pace): Promise<void> {
    const [decoder, filter] = [new StringDecoder(), new EscapeFilter()];
    for await (const bytes of this.channel as AsyncIterable<Buffer>) {
      this.show(filter.push(decoder.write(bytes)));
      await pace.take(bytes.length);
      while (this.viewer && this.scrollback.position - this.viewer.drawn > UNDRAWN_CHARACTERS) {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    }
  }
}
