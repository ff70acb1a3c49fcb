import type { ReactNode } from 'react';
import type { SharedExam } from '../api/types.js';
import { Checkbox, Field } from '../ui/form.js';
import { toLocal } from './terms.js';

/** What an instructor may still change once an exam is set. */
export function TermsFields({ exam }: { exam?: SharedExam }): ReactNode {
  return (
    <>
      <Field label="Title" name="title" required maxLength={200} defaultValue={exam?.title} />
      <div className="columns">
        <Field
          label="Opens"
          name="opensAt"
          type="datetime-local"
          defaultValue={toLocal(exam?.opensAt)}
          help="Left empty: at once."
        />
        <Field
          label="Last start"
          name="closesAt"
          type="datetime-local"
          defaultValue={toLocal(exam?.closesAt)}
          help="Left empty: open until you close it. Whoever has started keeps their full time."
        />
      </div>
      <Checkbox name="holdReview" defaultChecked={exam?.holdReview ?? true}>
        Hold reports and solutions back while anyone can still start or is writing
      </Checkbox>
    </>
  );
}
