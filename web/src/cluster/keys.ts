import type { Terminal } from '@xterm/xterm';

/** There ⌘ copies and pastes, which leaves Ctrl to the shell. */
const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Whether a key is for the shell. The rest are left to the browser. */
function isForShell(terminal: Terminal, event: KeyboardEvent): boolean {
  if (event.key === 'Tab') return !event.shiftKey;
  if (IS_APPLE || !event.ctrlKey || event.altKey) return true;
  const letter = event.key.toLowerCase();
  if (letter !== 'c' || !(event.shiftKey || terminal.hasSelection())) return letter !== 'v';
  event.preventDefault();
  // xterm.js answers the event that this fires. Unlike `navigator.clipboard`, it works over plain HTTP.
  document.execCommand('copy');
  // So that a second Ctrl C interrupts.
  terminal.clearSelection();
  return false;
}

export function bindKeys(terminal: Terminal): void {
  let keyIsDown = false;
  terminal.attachCustomKeyEventHandler((event) => {
    keyIsDown = event.type !== 'keyup';
    return event.type !== 'keydown' || isForShell(terminal, event);
  });
  // In screen reader mode xterm.js drops text that comes without a key, as dictation and emoji do.
  terminal.textarea?.addEventListener('input', (event: Event) => {
    const { inputType, data } = event as InputEvent;
    if (inputType === 'insertText' && data && !keyIsDown) terminal.input(data);
  });
}
