import { ArrowDown, ArrowUp, Download, Eraser, FastForward, Keyboard, Play, Plus } from 'lucide-react';
import { RotateCw, Square, Trash2 } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { label } from '../format.js';
import { IconButton } from '../ui/buttons.js';
import { Dialog } from '../ui/Dialog.js';
import { CELL_KINDS, type CellKind } from './cells.js';
import { type Command, COMMANDS, turnInto } from './commands.js';
import { BINDINGS } from './keys.js';

interface Props {
  /** Of the chosen cell. */
  kind: CellKind;
  status: string;
  onCommand: (command: Command | 'restart') => void;
  onDownload: () => void;
}

function Keys({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" confirm="Done" onConfirm={onClose} onClose={onClose}>
      <dl className="notebook-keys">
        {BINDINGS.map(({ keys, does }) => (
          <Fragment key={does}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key.replaceAll('+', ' ')}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}

export function Toolbar({ kind, status, onCommand, onDownload }: Props): ReactNode {
  const [showsKeys, setShowsKeys] = useState(false);
  const does = (command: Command | 'restart') => ({ onClick: () => onCommand(command) });
  return (
    <div className="notebook-bar" role="group" aria-label="Notebook">
      <IconButton icon={Play} label="Run the cell" {...does(COMMANDS.runAndAdvance)} />
      <IconButton icon={FastForward} label="Run all cells" {...does(COMMANDS.runAll)} />
      <IconButton icon={Square} label="Interrupt" {...does(COMMANDS.interrupt)} />
      <IconButton icon={RotateCw} label="Restart" {...does('restart')} />
      <select
        className="input small"
        aria-label="Kind of cell"
        value={kind}
        onChange={({ target }) => onCommand(turnInto(target.value as CellKind))}
      >
        {CELL_KINDS.map((each) => (
          <option key={each} value={each}>
            {label(each)}
          </option>
        ))}
      </select>
      <IconButton icon={Plus} label="Add a cell" {...does(COMMANDS.add)} />
      <IconButton icon={ArrowUp} label="Move the cell up" {...does(COMMANDS.moveUp)} />
      <IconButton icon={ArrowDown} label="Move the cell down" {...does(COMMANDS.moveDown)} />
      <IconButton icon={Trash2} label="Delete the cell" {...does(COMMANDS.remove)} />
      <span className="notebook-status" role="status">
        {status}
      </span>
      <IconButton icon={Eraser} label="Clear all outputs" {...does(COMMANDS.clearOutputs)} />
      <IconButton icon={Download} label="Download the notebook" onClick={onDownload} />
      <IconButton icon={Keyboard} label="Keys" onClick={() => setShowsKeys(true)} />
      {showsKeys && <Keys onClose={() => setShowsKeys(false)} />}
    </div>
  );
}
