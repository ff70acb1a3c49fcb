import type { ITheme, Terminal } from '@xterm/xterm';

const TOKENS = {
  background: '--surface',
  foreground: '--ink',
  cursor: '--brand',
  cursorAccent: '--surface',
  selectionBackground: '--selection',
  black: '--terminal-black',
  red: '--fail',
  green: '--pass',
  yellow: '--warn',
  blue: '--syntax-name',
  magenta: '--syntax-number',
  cyan: '--terminal-cyan',
  white: '--terminal-white',
  brightBlack: '--muted',
  brightRed: '--fail',
  brightGreen: '--pass',
  brightYellow: '--warn',
  brightBlue: '--syntax-name',
  brightMagenta: '--syntax-number',
  brightCyan: '--terminal-cyan',
  brightWhite: '--terminal-white',
} satisfies ITheme;

/** xterm.js does arithmetic on colours, so it needs what each token comes to in the present theme. */
function currentTheme(): ITheme {
  const probe = document.body.appendChild(document.createElement('span'));
  const colours = Object.entries(TOKENS).map(([name, token]) => {
    probe.style.color = `var(${token})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(colours) as ITheme;
}

/** Keeps a terminal in the page's theme, whether the system or the header's button changes it. */
export function followTheme(terminal: Terminal, signal: AbortSignal): void {
  const paint = () => (terminal.options.theme = currentTheme());
  const chosen = new MutationObserver(paint);
  chosen.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  signal.addEventListener('abort', () => chosen.disconnect());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', paint, { signal });
  paint();
}
