import { type ReactNode, useSyncExternalStore } from 'react';
import type { ExamTaskSummary } from '../api/types.js';
import { label } from '../format.js';
import { Notice } from '../ui/Notice.js';
import type { Draft } from '../workspace/draft.js';

/** Says when what would be graded is not simply what is in the editor. */
export function DraftNotice({ task, draft }: { task: ExamTaskSummary; draft: Draft }): ReactNode {
  const { draftWarning, gradedDraft, submissionId } = task;
  const shown = useSyncExternalStore(draft.subscribe, () => draft.current().language);
  const other = !submissionId && gradedDraft !== shown && gradedDraft;
  if (!draftWarning && !other) return null;
  return (
    <Notice tone="warn" role="status">
      {draftWarning} {other && `Unless you submit or edit here, your ${label(other)} draft is graded.`}
    </Notice>
  );
}
