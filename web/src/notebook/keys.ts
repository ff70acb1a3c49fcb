import { type Command, COMMANDS, turnInto } from './commands.js';

interface Binding {
  /** Any one of these. A space parts two keys that are pressed in turn. */
  keys: string[];
  does: string;
  command: Command | 'restart';
}

/** These work while typing too. */
const RUNNING: Binding[] = [
  { keys: ['Shift+Enter'], does: 'Run the cell and go to the next', command: COMMANDS.runAndAdvance },
  { keys: ['Ctrl+Enter'], does: 'Run the cell', command: COMMANDS.run },
  { keys: ['Alt+Enter'], does: 'Run the cell and add one', command: COMMANDS.runAndInsert },
];

/** Jupyter's. */
export const BINDINGS: Binding[] = [
  ...RUNNING,
  { keys: ['Escape'], does: 'Stop typing, to use the keys below', command: COMMANDS.leave },
  { keys: ['Enter'], does: 'Type in the cell', command: COMMANDS.edit },
  { keys: ['Up', 'K'], does: 'Go to the cell above', command: COMMANDS.previous },
  { keys: ['Down', 'J'], does: 'Go to the cell below', command: COMMANDS.next },
  { keys: ['A'], does: 'Add a cell above', command: COMMANDS.insertAbove },
  { keys: ['B'], does: 'Add a cell below', command: COMMANDS.insertBelow },
  { keys: ['Ctrl+Shift+Up'], does: 'Move the cell up', command: COMMANDS.moveUp },
  { keys: ['Ctrl+Shift+Down'], does: 'Move the cell down', command: COMMANDS.moveDown },
  { keys: ['X'], does: 'Cut', command: COMMANDS.cut },
  { keys: ['C'], does: 'Copy', command: COMMANDS.copy },
  { keys: ['V'], does: 'Paste', command: COMMANDS.paste },
  { keys: ['D D'], does: 'Delete', command: COMMANDS.remove },
  { keys: ['Z'], does: 'Bring back the last deleted cell', command: COMMANDS.undoDelete },
  { keys: ['Shift+M'], does: 'Merge with the cell below', command: COMMANDS.merge },
  { keys: ['Y'], does: 'Make it code', command: turnInto() },
  { keys: ['M'], does: 'Make it Markdown', command: turnInto('markdown') },
  { keys: ['I I'], does: 'Interrupt', command: COMMANDS.interrupt },
  { keys: ['0 0'], does: 'Restart', command: 'restart' },
];

const CHORD_MS = 1000;

type Press = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'timeStamp' | 'repeat'>;

function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: Press): string {
  const name = key.length === 1 ? key.toUpperCase() : key.replace(/^Arrow/, '');
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

const find = (bindings: Binding[], name: string) => bindings.find(({ keys }) => keys.includes(name))?.command;

export const commandWhileTyping = (press: Press): Binding['command'] | undefined => find(RUNNING, nameOf(press));

let before = { name: '', at: 0 };

export function commandOf(press: Press): Binding['command'] | undefined {
  const name = nameOf(press);
  const isSecond = !press.repeat && press.timeStamp - before.at < CHORD_MS;
  const command = (isSecond ? find(BINDINGS, `${before.name} ${name}`) : undefined) ?? find(BINDINGS, name);
  before = { name: command ? '' : name, at: press.timeStamp };
  return command;
}
