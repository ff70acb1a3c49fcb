import type { KeyboardEvent, ReactNode } from 'react';

interface Props<T> {
  /** The id of the `TabPanel` that these tabs fill. */
  panel: string;
  label: string;
  tabs: readonly { id: T; title: ReactNode }[];
  selected: T;
  onSelect: (id: T) => void;
}

export function Tabs<T extends string>({ panel, label, tabs, selected, onSelect }: Props<T>): ReactNode {
  function move(event: KeyboardEvent<HTMLElement>) {
    const at = tabs.findIndex(({ id }) => id === selected);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(tabs[index]?.id ?? selected);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  }
  return (
    <div role="tablist" aria-label={label} className="tabs" onKeyDown={move}>
      {tabs.map(({ id, title }) => (
        <button
          key={id}
          id={id === selected ? `${panel}-tab` : undefined}
          role="tab"
          className="tab"
          aria-controls={panel}
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <div id={id} role="tabpanel" aria-labelledby={`${id}-tab`} tabIndex={0} className="pane-body">
      {children}
    </div>
  );
}
