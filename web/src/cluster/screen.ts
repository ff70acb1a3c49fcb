import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import './adopted-style.js';
import { followTheme } from './colours.js';
import { bindKeys } from './keys.js';
import '@xterm/xterm/css/xterm.css';

const SCROLLBACK_LINES = 5000;
const LINK_SEQUENCE = 8;

/** Draws a terminal that fills `host` and has its font, until `signal` aborts. */
export async function openScreen(host: HTMLElement, signal: AbortSignal): Promise<Terminal | undefined> {
  const { fontFamily, fontSize } = getComputedStyle(host);
  // The cells are measured once, so the font must be there first.
  await document.fonts.load(`${fontSize} ${fontFamily}`).catch(() => undefined);
  if (signal.aborted) return undefined;

  const terminal = new Terminal({
    fontFamily,
    fontSize: parseFloat(fontSize),
    lineHeight: 1.1,
    scrollback: SCROLLBACK_LINES,
    screenReaderMode: true,
    minimumContrastRatio: 4.5,
  });
  // The server strips links, and this would ignore one. xterm.js has no way to the clipboard without an add-on.
  terminal.parser.registerOscHandler(LINK_SEQUENCE, () => true);
  const fitter = new FitAddon();
  terminal.loadAddon(fitter);
  followTheme(terminal, signal);
  terminal.open(host);
  bindKeys(terminal);

  const fit = () => host.clientHeight > 0 && fitter.fit();
  const resizing = new ResizeObserver(fit);
  resizing.observe(host);
  fit();
  signal.addEventListener('abort', () => {
    resizing.disconnect();
    terminal.dispose();
  });
  return terminal;
}
