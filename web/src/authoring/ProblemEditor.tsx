import { useMutation, useQuery } from '@tanstack/react-query';
import { Download, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { refresh } from '../api/client.js';
import { download } from '../download.js';
import { listed } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Page } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { TabPanel, Tabs } from '../ui/Tabs.js';
import { EditingContext, editingOf, shown, useEditing } from './editing.js';
import { FilesForm, SolutionsForm } from './FilesForm.js';
import { type Folder, zipOf } from './folder.js';
import { InputsForm } from './InputsForm.js';
import { Mistakes } from './Mistakes.js';
import { OutputsForm } from './OutputsForm.js';
import { Preview } from './Preview.js';
import { Proof, useFollowed } from './Proof.js';
import { TaskForm } from './TaskForm.js';
import { keepUnsaved, readUnsaved } from './unsaved.js';
import { useFolder } from './useFolder.js';
import { latestOf, push, type Saved } from './versions.js';
import './authoring.css';

const PARTS = [
  { id: 'task', title: 'Task', Part: TaskForm, needsSpec: true },
  { id: 'inputs', title: 'Inputs', Part: InputsForm, needsSpec: true },
  { id: 'outputs', title: 'Outputs', Part: OutputsForm, needsSpec: true },
  { id: 'solutions', title: 'Solutions', Part: SolutionsForm },
  { id: 'files', title: 'Files', Part: FilesForm },
];

function Parts(): ReactNode {
  const { hasSpec, specName } = useEditing();
  const [selected, setSelected] = useState('task');
  const { Part, needsSpec } = PARTS.find(({ id }) => id === selected)!;
  return (
    <div className="card flush">
      <Tabs panel="problem-part" label="Parts of the problem" tabs={PARTS} selected={selected} onSelect={setSelected} />
      <TabPanel id="problem-part">
        <div className="stack">
          {needsSpec && !hasSpec ? (
            <Notice tone="fail">{specName} cannot be read. Mend it under Files.</Notice>
          ) : (
            <Part />
          )}
        </div>
      </TabPanel>
    </div>
  );
}

function Workbench({ slug, opened }: { slug: string; opened: Saved }): ReactNode {
  const navigate = useNavigate();
  const { folder, saved, changed, isKept, isOvertaken, change, onSent, discard } = useFolder(slug, opened);
  const editing = editingOf(folder, change);
  const version = useFollowed(slug, saved.version);
  const isChanged = changed.length > 0;
  const isProven = !isChanged && version?.state === 'proven';
  const zipping = useMutation({ mutationFn: async () => download(`${slug}.zip`, await zipOf(slug, folder)) });
  const sending = useMutation({
    mutationFn: ({ sent, publish }: { sent: Folder; publish: boolean }) => push(slug, sent, { publish }),
    onSuccess(sent) {
      onSent(sent);
      void refresh('/api/v1/problems', '/api/v1/problems/{slug}');
    },
  });
  function abandon() {
    keepUnsaved(slug, null);
    void navigate('/teach/problems');
  }

  const actions = (
    <div className="row">
      {isChanged && (
        <Confirm
          className="button quiet"
          button="Discard"
          title="Discard your changes?"
          confirm="Discard them"
          action={version ? discard : abandon}
        >
          <p>
            {version ? `The form goes back to version ${version.number}.` : 'This problem is in this browser alone.'}
          </p>
        </Confirm>
      )}
      <button className="button" onClick={() => zipping.mutate()}>
        <Download /> Download
      </button>
      {isProven ? (
        <button
          className="button primary"
          disabled={version.published || sending.isPending}
          onClick={() => sending.mutate({ sent: folder, publish: true })}
        >
          Publish
        </button>
      ) : (
        <button
          className="button primary"
          disabled={sending.isPending || (!isChanged && version?.state === 'verifying')}
          onClick={() => sending.mutate({ sent: folder, publish: false })}
        >
          Save and prove
        </button>
      )}
    </div>
  );
  const lead = (
    <>
      <Link to="/teach/problems">Your problems</Link> / {slug} ·{' '}
      {!isChanged ? 'Saved' : isKept ? 'Changes are kept in this browser' : 'Not saved'}
    </>
  );
  return (
    <EditingContext value={editing}>
      <div className="workbench">
        <Page title={shown(editing.get(['title'])).trim() || slug} lead={lead} actions={actions}>
          <Failure error={zipping.error} />
          <Mistakes error={sending.error} folder={sending.variables?.sent ?? folder} />
          {!isKept && (
            <Notice tone="warn">
              This browser has no room for your changes. Save or download them before you leave.
            </Notice>
          )}
          {isOvertaken && (
            <Notice tone="warn">
              Version {version?.number} was saved from elsewhere after you changed {listed(changed)}. Saving puts your
              copy of those files in its place.
            </Notice>
          )}
          {version && <Proof version={version} />}
          <div className="columns wide">
            <Parts />
            <Preview slug={slug} folder={folder} />
          </div>
        </Page>
      </div>
    </EditingContext>
  );
}

export function ProblemEditor(): ReactNode {
  const { slug = '' } = useParams();
  async function open() {
    const latest = await latestOf(slug);
    return latest.version || readUnsaved(slug) ? latest : null;
  }
  const query = useQuery({ queryKey: ['latest', slug], queryFn: open, staleTime: Infinity, gcTime: 0 });
  return (
    <Loaded query={query}>
      {(opened) =>
        opened ? (
          <Workbench key={slug} slug={slug} opened={opened} />
        ) : (
          <Page title="Not found">
            <Empty
              icon={SearchX}
              title={`There is no problem ${slug}`}
              action={<Link to="/teach/problems">Your problems</Link>}
            />
          </Page>
        )
      }
    </Loaded>
  );
}
