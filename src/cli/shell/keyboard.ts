import type { RemoteTerminal, Screen } from './remote-terminal.js';

const CTRL_C = '\x03';
const DETACH_KEY = '\x1d';

/** Undoes what a program may have left on: colours, a hidden cursor, its own keys, mouse reports, marked pastes. */
const PLAIN_MODES = '\x1b[0m\x1b[?25h\x1b[?1l\x1b>\x1b[?1000l\x1b[?1002l\x1b[?1003l\x1b[?1006l\x1b[?1004l\x1b[?2004l';
const [ENTER_FULL_SCREEN, LEAVE_FULL_SCREEN] = ['\x1b[?1049h', '\x1b[?1049l'];

/** A pseudo-terminal that nobody has sized says 0. */
export const ownScreen: Screen = {
  size: () => ({ cols: process.stdout.columns || 80, rows: process.stdout.rows || 24 }),
  draw: (text, drawn) => process.stdout.write(text, drawn),
};

/** Hands every key to the terminal. Returns what puts this computer's terminal back as it was. */
export function attachKeyboard(terminal: RemoteTerminal, leave: (how: 'detach' | 'end') => void): () => void {
  const { stdin, stdout } = process;
  let typedAhead = '';
  let fullScreen = false;
  const resize = () => terminal.resize();

  terminal.on('ready', (anew) => {
    // What was typed for one shell must not reach another.
    if (!anew) terminal.type(typedAhead);
    typedAhead = '';
  });
  terminal.on('output', (data) => {
    const [entered, left] = [data.lastIndexOf(ENTER_FULL_SCREEN), data.lastIndexOf(LEAVE_FULL_SCREEN)];
    if (entered !== left) fullScreen = entered > left;
  });
  // An earlier question leaves it paused.
  stdin.setRawMode(true).setEncoding('utf8').resume();
  stdin.on('data', (keys: string) => {
    if (keys === DETACH_KEY) leave('detach');
    else if (terminal.isReady) terminal.type(keys);
    else if (keys.includes(CTRL_C)) leave('end');
    else typedAhead += keys;
  });
  stdin.on('end', () => leave('end')).on('error', () => leave('end'));
  stdout.on('resize', resize);

  return () => {
    stdout.off('resize', resize);
    if (stdout.isTTY) stdout.write((fullScreen ? LEAVE_FULL_SCREEN : '') + PLAIN_MODES);
    stdin.setRawMode(false).pause();
  };
}
