/* eslint-disable no-control-regex */
// What a lab prints reaches a real terminal, so only the sequences that draw may pass. An ESC that opens nothing
// known is dropped, which leaves no way to piece a forbidden sequence together from what remains.

const CSI = /\x1b\[[0-?]*[ -/]*[@-~]/.source;
/** OSC, DCS, SOS, PM and APC: the clipboard, links, titles, files and passing through a multiplexer. */
const STRING = /\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)/.source;
const SHORT = /\x1b(?:[ -/]+[0-~]|[0-9=>DEHMc])/.source;
const LONE = /[\x1b\x05\x80-\x9f]/.source;

const SEQUENCE = new RegExp(`(${CSI}|${SHORT})|${STRING}|${LONE}`, 'g');
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b\n]*\x1b?|[ -/]*)$/;
const LONGEST_SEQUENCE = 4096;

/** Window operations, printing, and counts large enough to hang a screen. */
const HARMFUL = /^\x1b\[.*[ti]$|\d{5}/;

const ASKS_FOR_REPORT = /\x1b\[[0-?]*(?:[ncx]|\$p|(?<=>\d?)q|(?<=\?)u)/g;

/** Shown again, these would make the terminal type its answers into the shell. */
export const withoutReportRequests = (text: string): string => text.replace(ASKS_FOR_REPORT, '');

export class EscapeFilter {
  private held = '';

  /** A sequence that is cut in two waits for its other half. */
  push(text: string): string {
    const all = this.held + text;
    const unfinished = UNFINISHED.exec(all)?.[0] ?? '';
    this.held = unfinished.length <= LONGEST_SEQUENCE ? unfinished : '';
    return all
      .slice(0, all.length - this.held.length)
      .replace(SEQUENCE, (_, draws: string | undefined) => (draws && !HARMFUL.test(draws) ? draws : ''));
  }
}
