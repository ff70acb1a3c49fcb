import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { dataOf, http } from '../api/client.js';
import type { ProblemSummary } from '../api/types.js';
import { blueprintFrom } from '../exams/blueprint.js';
import { BlueprintFields } from '../exams/BlueprintFields.js';
import { ModeField, modeFrom } from '../exams/ModeField.js';
import { Field, Form, Segmented } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { Card, Page } from '../ui/Page.js';
import { ProblemPicker } from './ProblemPicker.js';
import { termsFrom } from './terms.js';
import { TermsFields } from './TermsFields.js';

const WAYS = ['Choose them', 'A draw for each learner'] as const;

export function SetExam(): ReactNode {
  const navigate = useNavigate();
  const [way, setWay] = useState<(typeof WAYS)[number]>(WAYS[0]);
  const [chosen, setChosen] = useState<ProblemSummary[]>([]);
  const isChosen = way === WAYS[0];

  const setting = useMutation({
    async mutationFn(values: Record<string, string>) {
      if (isChosen && chosen.length === 0) throw new Error('Choose at least one problem.');
      const body = {
        ...termsFrom(values),
        mode: modeFrom(values),
        ...(isChosen ? { problems: chosen.map(({ slug }) => slug) } : { blueprint: blueprintFrom(values) }),
        durationSeconds: Number(values.minutes) * 60,
        passMark: Number(values.passMark),
      };
      return dataOf(http.POST('/api/v1/shared-exams', { body }));
    },
    onSuccess: ({ id }) => navigate(`/teach/${id}`, { replace: true }),
  });

  return (
    <Page narrow title="Set an exam" lead="You get a code to share when it is set.">
      <Form onSubmit={(values) => setting.mutate(values)}>
        <Card title="Terms">
          <TermsFields />
          <div className="columns fields">
            <Field label="Minutes" name="minutes" type="number" min={1} max={24 * 60} defaultValue={120} required />
            <Field
              label="Pass mark, in percent"
              name="passMark"
              type="number"
              min={1}
              max={100}
              defaultValue={70}
              required
            />
          </div>
          <ModeField initial="files" note={{ cluster: 'The server needs a lab for each learner who is writing.' }} />
        </Card>
        <Card
          title="Problems"
          actions={<Segmented small label="How problems are chosen" options={WAYS} value={way} onChange={setWay} />}
        >
          {isChosen ? <ProblemPicker chosen={chosen} onChange={setChosen} /> : <BlueprintFields tasks={10} />}
        </Card>
        <Failure error={setting.error} />
        <div className="row end">
          <Link className="button" to="/teach">
            Cancel
          </Link>
          <button className="button primary" disabled={setting.isPending}>
            Set the exam
          </button>
        </div>
      </Form>
    </Page>
  );
}
