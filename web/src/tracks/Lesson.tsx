import { ArrowRight } from 'lucide-react';
import { Fragment, type ReactNode, useEffect } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../api/client.js';
import type { Lesson as LessonContent, TrackStep } from '../api/types.js';
import { CodeBlock } from '../editor/CodeBlock.js';
import { label } from '../format.js';
import { AREA_NAMES, Difficulty, StatusMark } from '../problems/labels.js';
import { useStored } from '../storage.js';
import { Segmented } from '../ui/form.js';
import { Markdown } from '../ui/Markdown.js';
import { Card, Page } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { Example } from './Example.js';
import { isDone, useTracks } from './tracks.js';
import '../workspace/workspace.css';
import './tracks.css';

const LANGUAGES = ['python', 'scala'] as const;

function Samples({ samples }: LessonContent): ReactNode {
  return samples.map(({ name, content }) => (
    <details key={name} className="disclosure">
      <summary>
        <code>{name}</code> <span className="muted small">is in the home folder when an example runs</span>
      </summary>
      <div>
        <CodeBlock name={name} code={content} />
      </div>
    </details>
  ));
}

function YourTurn({ step, following }: { step: TrackStep; following?: TrackStep }): ReactNode {
  const first = step.problems.find(({ status, closed }) => status !== 'solved' && !closed)?.slug;
  // Spark starts while the lesson is being read.
  const { mutate: warm } = api.useMutation('post', '/api/v1/problems/{slug}/warm');
  useEffect(() => {
    if (first) warm({ params: { path: { slug: first } } });
  }, [warm, first]);

  const lead = isDone(step) ? 'You have finished this step.' : `Pass any ${step.needed} of these to finish the step.`;
  return (
    <Card title="Your turn" lead={lead}>
      <ol className="steps">
        {step.problems.map((problem) => (
          <li key={problem.slug}>
            <StatusMark {...problem} />
            <Link className="plain-link row-link grow" to={`/problems/${problem.slug}`}>
              {problem.title}
            </Link>
            <Difficulty level={problem.difficulty} />
          </li>
        ))}
      </ol>
      <div className="row">
        {first && (
          <Link className="button primary" to={`/problems/${first}`}>
            Try a problem <ArrowRight />
          </Link>
        )}
        {following && (
          <Link className="button quiet" to={`/lessons/${following.slug}`}>
            Next lesson
          </Link>
        )}
      </div>
    </Card>
  );
}

function Reading({ lesson }: { lesson: LessonContent }): ReactNode {
  // The editor opens in the same language.
  const [preferred, setLanguage] = useStored<string>('language', 'python');
  const language = LANGUAGES.find((each) => each === preferred) ?? 'python';
  const steps = useTracks().data?.items ?? [];
  const at = steps.findIndex(({ slug }) => slug === lesson.slug);
  const choice = (
    <Segmented label="Language" options={LANGUAGES} value={language} onChange={setLanguage} display={label} />
  );
  return (
    <Page narrow title={lesson.title} lead={`${AREA_NAMES[lesson.area]} · ${lesson.summary}`} actions={choice}>
      <div className="card stack lesson">
        {lesson.sections.map(({ text, example }, index) => {
          const shown = example.shell ? 'shell' : language;
          const code = example[shown];
          return (
            <Fragment key={index}>
              <Markdown>{text}</Markdown>
              {code && <Example key={shown} lesson={lesson} number={index + 1} language={shown} code={code} />}
            </Fragment>
          );
        })}
        <Samples {...lesson} />
      </div>
      {steps[at] && <YourTurn step={steps[at]} following={steps[at + 1]} />}
    </Page>
  );
}

export function Lesson(): ReactNode {
  const { lesson = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/lessons/{lesson}', { params: { path: { lesson } } });
  return <Loaded query={query}>{(found) => <Reading key={found.slug} lesson={found} />}</Loaded>;
}
