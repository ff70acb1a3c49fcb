import { Lock } from 'lucide-react';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { Link, useParams } from 'react-router';
import { api, dataOf, http, refresh } from '../api/client.js';
import type { Problem, Shelf, SourceFile } from '../api/types.js';
import { CheatSheetPanel } from '../cheat-sheet/CheatSheetPanel.js';
import { CheckPane } from '../cluster/CheckPane.js';
import { Files } from '../cluster/Files.js';
import { FreshInputs, ProblemInputs } from '../cluster/ProblemInputs.js';
import { Terminals } from '../cluster/Terminals.js';
import { label } from '../format.js';
import { LessonLink, Onward, ReviewNotice } from '../tracks/beside-problem.js';
import { Notice } from '../ui/Notice.js';
import { Page, useTitle } from '../ui/Page.js';
import { Split } from '../ui/Split.js';
import { Empty, Loaded } from '../ui/states.js';
import { mainLanguage } from '../workspace/files.js';
import { Inputs } from '../workspace/Inputs.js';
import { SidePane } from '../workspace/SidePane.js';
import { Statement } from '../workspace/Statement.js';
import type { Send } from '../workspace/useJob.js';
import { Workspace } from '../workspace/Workspace.js';
import { practiceDraft } from './draft.js';
import { Hints } from './Hints.js';
import { History } from './History.js';
import { Difficulty } from './labels.js';
import { Modes, useMode } from './modes.js';
import { Solutions } from './Solutions.js';

function Brief({ problem }: { problem: Problem }): ReactNode {
  const { title, status, difficulty, minutes, topics, retired, statement } = problem;
  return (
    <div className="stack">
      <div className="stack tight">
        <h1>{title}</h1>
        <div className="row muted small">
          {status === 'solved' && <span className="badge pass">Solved</span>}
          <Difficulty level={difficulty} />
          {minutes && <span>· about {minutes} min</span>}
          {topics.map((topic) => (
            <Link key={topic} className="badge neutral plain-link" to={`/problems?topic=${encodeURIComponent(topic)}`}>
              {label(topic)}
            </Link>
          ))}
          <LessonLink slug={problem.slug} />
        </div>
      </div>
      {retired && <Notice tone="warn">This problem is retired and takes no more submissions.</Notice>}
      <ReviewNotice problem={problem} />
      <Statement>{statement}</Statement>
    </div>
  );
}

const refreshStanding = () =>
  void refresh('/api/v1/problems/{slug}', '/api/v1/submissions', '/api/v1/progress', '/api/v1/tracks');

function InTerminal({ slug }: { slug: string }): ReactNode {
  return (
    <Split name="terminal" initialPercent={60} stacked>
      <Terminals actions={<FreshInputs slug={slug} />} notice={<ProblemInputs slug={slug} />} />
      <CheckPane slug={slug} onActivity={refreshStanding} onward={<Onward after={slug} />} />
    </Split>
  );
}

function Open({ problem, saved }: { problem: Problem; saved: Shelf }): ReactNode {
  const { slug } = problem;
  useTitle(problem.title);
  const { mutate: warm } = api.useMutation('post', '/api/v1/problems/{slug}/warm');
  const [mode, setMode] = useMode();
  const inEditor = mode === 'editor';
  useEffect(() => {
    if (inEditor) warm({ params: { path: { slug } } });
  }, [warm, slug, inEditor]);

  const draft = practiceDraft(slug);
  const language = useSyncExternalStore(draft.subscribe, () => draft.current().language) ?? saved.drafts[0]?.language;
  const send: Send = (kind, files, key) =>
    dataOf(
      http.POST(`/api/v1/${kind}s`, { params: { header: { 'Idempotency-Key': key } }, body: { problem: slug, files } }),
    );
  function restore(files: SourceFile[]) {
    draft.replace(mainLanguage(files), files);
    if (!inEditor) setMode('editor');
  }

  return (
    <Workspace
      place={slug}
      problem={problem}
      draft={draft}
      saved={saved}
      send={send}
      onActivity={refreshStanding}
      onward={<Onward after={slug} />}
      frame={(editor) => (
        <Modes mode={mode} onChange={setMode}>
          {inEditor ? editor : <InTerminal slug={slug} />}
        </Modes>
      )}
    >
      <SidePane
        title={problem.title}
        panels={{
          problem: <Brief problem={problem} />,
          data: <Inputs inputs={problem.inputs} />,
          ...(!inEditor && { files: <Files /> }),
          'cheat-sheet': <CheatSheetPanel language={language} />,
          hints: <Hints problem={problem} />,
          solutions: <Solutions problem={problem} />,
          submissions: <History slug={slug} onRestore={restore} />,
        }}
      />
    </Workspace>
  );
}

function Closed({ title }: { title: string }): ReactNode {
  const action = (
    <Link className="button" to="/exams">
      Go to your exams
    </Link>
  );
  return (
    <Page title={title} narrow>
      <Empty icon={Lock} title="This problem is in your exam" action={action}>
        It opens for practice again when the exam's review does.
      </Empty>
    </Page>
  );
}

export function Practice(): ReactNode {
  const { slug = '' } = useParams();
  const params = { path: { slug } };
  const problem = api.useQuery('get', '/api/v1/problems/{slug}', { params });
  // Not kept once the page is left: typing must never start from an old copy of the draft.
  const draft = api.useQuery('get', '/api/v1/problems/{slug}/draft', { params }, { gcTime: 0 });
  return (
    <Loaded query={problem}>
      {(found) =>
        found.closed ? (
          <Closed title={found.title} />
        ) : (
          <Loaded query={draft}>{(saved) => <Open key={slug} problem={found} saved={saved} />}</Loaded>
        )
      }
    </Loaded>
  );
}
