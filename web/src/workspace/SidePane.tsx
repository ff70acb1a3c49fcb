import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { label } from '../format.js';
import { TabPanel, Tabs } from '../ui/Tabs.js';

/** The pane beside the editor. Its tab is part of the address. The first is the default, and shows the title. */
export function SidePane({ title, panels }: { title: string; panels: Record<string, ReactNode> }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const names = Object.keys(panels);
  const selected = names.find((name) => name === search.get('tab')) ?? names[0]!;
  return (
    <section className="pane" aria-label="Problem">
      <div className="pane-bar">
        <Tabs
          panel="side"
          label="About the problem"
          tabs={names.map((id) => ({ id, title: label(id) }))}
          selected={selected}
          onSelect={(tab) => setSearch(tab === names[0] ? {} : { tab }, { replace: true })}
        />
      </div>
      <TabPanel key={selected} id="side">
        {selected !== names[0] && <h1 className="visually-hidden">{title}</h1>}
        {panels[selected]}
      </TabPanel>
    </section>
  );
}
