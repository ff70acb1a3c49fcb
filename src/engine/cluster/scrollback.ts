import { withoutReportRequests } from './escapes.js';

const KEPT_CHARACTERS = 200_000;

/** The end of what a terminal has shown. */
export class Scrollback {
  /** How many characters it has shown in all. */
  position = 0;
  private text = '';

  add(text: string): void {
    this.position += text.length;
    this.text += text;
    if (this.text.length <= 2 * KEPT_CHARACTERS) return;
    const end = this.text.slice(-KEPT_CHARACTERS);
    this.text = end.slice(end.indexOf('\n') + 1);
  }

  /** What a viewer who has seen up to `from` has missed, or else all that is kept. */
  since(from: number | undefined): { scrollback: string; resumed: boolean } {
    const missed = this.position - (from ?? Infinity);
    const resumed = missed >= 0 && missed <= this.text.length;
    return { scrollback: withoutReportRequests(this.text.slice(resumed ? this.text.length - missed : 0)), resumed };
  }
}
