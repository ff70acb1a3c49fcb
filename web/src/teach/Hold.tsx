import type { ReactNode } from 'react';
import { http, refresh } from '../api/client.js';
import { serverNow } from '../api/clock.js';
import type { SharedExam } from '../api/types.js';
import { Confirm } from '../ui/Confirm.js';
import { Notice } from '../ui/Notice.js';

/** With no last start a hold never ends by itself, so the instructor is told, and given the way to end it. */
export function Hold({ exam: { id, reviewHeld, closesAt } }: { exam: SharedExam }): ReactNode {
  async function close() {
    const body = { closesAt: new Date(serverNow()).toISOString() };
    await http.PATCH('/api/v1/shared-exams/{id}', { params: { path: { id } }, body });
    await refresh('/api/v1/shared-exams/{id}');
  }
  if (!reviewHeld) return null;
  if (closesAt) {
    return (
      <Notice>Reports and solutions are held back until the last start has passed and everyone has finished.</Notice>
    );
  }
  return (
    <Notice>
      <div className="row apart">
        <span>Reports and solutions are held back until you close the exam, since it has no last start.</span>
        <Confirm
          className="button small"
          button="Close it now"
          title="Close the exam?"
          confirm="Close the exam"
          action={close}
        >
          <p>
            Nobody can start it after this. Whoever has started keeps their full time, and the reports and solutions
            open when the last of them has finished.
          </p>
        </Confirm>
      </div>
    </Notice>
  );
}
