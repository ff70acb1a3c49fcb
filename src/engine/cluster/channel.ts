import { Duplex } from 'node:stream';
import type { ChannelListener, Guest } from '../lab/guest.js';

/** Twice the most that a lab sends in one frame. */
const WINDOW_BYTES = 32 << 10;

/** A process in a lab, as its stdin and stdout. It may print only as fast as this is read. */
export class Channel extends Duplex implements ChannelListener {
  private readonly id: number;
  private allowed = 0;

  constructor(
    private readonly guest: Guest,
    command: string[],
  ) {
    super({ readableHighWaterMark: WINDOW_BYTES, allowHalfOpen: false });
    this.id = guest.openChannel(command, this);
  }

  onOutput(bytes: Buffer): void {
    this.allowed -= bytes.length;
    if (this.allowed < 0) throw new Error('A channel sent more than it was allowed.');
    if (bytes.length > 0) this.push(Buffer.from(bytes));
  }

  onEnd(): void {
    this.push(null);
  }

  override _read(): void {
    if (this.allowed > WINDOW_BYTES / 2) return;
    this.guest.tell({ channel: this.id, action: 'allow', bytes: WINDOW_BYTES - this.allowed });
    this.allowed = WINDOW_BYTES;
  }

  override _write(bytes: Buffer, _encoding: unknown, done: () => void): void {
    if (bytes.length > 0) this.guest.tell({ channel: this.id, action: 'input' }, bytes);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.guest.closeChannel(this.id);
    done(error);
  }
}
