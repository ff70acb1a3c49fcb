import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client.js';
import type { Problem } from '../api/types.js';
import { practiceDraft } from '../problems/draft.js';
import { Notice } from '../ui/Notice.js';
import { starterFiles } from '../workspace/files.js';
import { addressOf, useTracks } from './tracks.js';

export function LessonLink({ slug }: { slug: string }): ReactNode {
  const step = useTracks().data?.items.find(({ problems }) => problems.some((problem) => problem.slug === slug));
  return step && <Link to={`/lessons/${step.slug}`}>Lesson: {step.title}</Link>;
}

/** The way on from a pass. */
export function Onward({ after }: { after: string }): ReactNode {
  const next = useTracks().data?.next;
  const isKnown = next && next.problem !== after;
  return (
    <Link className="button" to={isKnown ? addressOf(next) : '/'}>
      {!isKnown ? 'What next?' : next.lessonFirst ? 'Next lesson' : 'Next problem'} <ArrowRight />
    </Link>
  );
}

/** The editor still holds the last answer, which would leave nothing to remember. */
export function ReviewNotice({ problem }: { problem: Problem }): ReactNode {
  const reviews = api.useQuery('get', '/api/v1/progress').data?.reviews;
  if (!reviews?.some((review) => review.due && review.problem === problem.slug)) return null;
  function startAfresh() {
    const draft = practiceDraft(problem.slug);
    const language = draft.current().language ?? 'python';
    draft.replace(language, starterFiles(problem, language));
  }
  return (
    <Notice tone="accent">
      <div className="row apart">
        This one is back for review. Try it from the starter code: yours is kept under Other versions.
        <button className="button small" onClick={startAfresh}>
          Start afresh
        </button>
      </div>
    </Notice>
  );
}
