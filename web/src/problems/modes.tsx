import { type ReactNode, useEffect } from 'react';
import { useSearchParams } from 'react-router';
import { ownKey } from '../api/session.js';
import { label } from '../format.js';
import { useStored } from '../storage.js';
import { Segmented } from '../ui/form.js';

const LEADS = {
  editor: 'Each run starts clean, from the inputs.',
  terminal: 'Your own cluster: its files stay between visits.',
};

type Mode = keyof typeof LEADS;

const MODES = Object.keys(LEADS) as Mode[];

/** How a problem is worked on: as the address says, or else as it was last time. */
export function useMode(): [Mode, (mode: Mode) => void] {
  const [search, setSearch] = useSearchParams();
  const [last, remember] = useStored(ownKey('mode'), 'editor');
  const asked = MODES.find((each) => each === search.get('mode'));
  const mode = asked ?? MODES.find((each) => each === last) ?? 'editor';
  const choose = (next: Mode) => setSearch({ ...Object.fromEntries(search), mode: next }, { replace: true });
  useEffect(() => {
    if (mode !== last) remember(mode);
    if (!asked && mode !== 'editor') choose(mode);
  });
  return [mode, choose];
}

interface Props {
  mode: Mode;
  onChange: (mode: Mode) => void;
  children: ReactNode;
}

/** The switch between the modes, above the panes of the chosen one. */
export function Modes({ mode, onChange, children }: Props): ReactNode {
  return (
    <div className="modes">
      <div className="row">
        <Segmented small label="Work in" options={MODES} value={mode} display={label} onChange={onChange} />
        <p className="muted small wide-only">{LEADS[mode]}</p>
      </div>
      {children}
    </div>
  );
}
