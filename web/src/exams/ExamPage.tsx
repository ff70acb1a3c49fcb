import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Navigate, useParams } from 'react-router';
import { dataOf, http, refresh } from '../api/client.js';
import { setServerTime } from '../api/clock.js';
import { Loaded } from '../ui/states.js';
import { Result } from './Result.js';
import { Room } from './Room.js';

/** An instructor may grant extra time, and another window may finish the exam. */
const REFRESH_MS = { running: 20_000, grading: 1500, finished: false } as const;

export function ExamPage(): ReactNode {
  const { id = '', number } = useParams();
  const query = useQuery({
    queryKey: ['get', '/api/v1/exams/{id}', id],
    async queryFn() {
      const exam = await dataOf(http.GET('/api/v1/exams/{id}', { params: { path: { id } } }));
      setServerTime(exam.now);
      return exam;
    },
    refetchInterval: ({ state }) => REFRESH_MS[state.data?.state ?? 'finished'],
  });

  const state = query.data?.state;
  useEffect(() => {
    if (state) void refresh('/api/v1/exams');
  }, [state]);

  return (
    <Loaded query={query}>
      {(exam) => {
        if (exam.state !== 'running') return number ? <Navigate to={`/exams/${id}`} replace /> : <Result exam={exam} />;
        const task = exam.tasks.find((each) => String(each.number) === number);
        if (task) return <Room exam={exam} task={task} />;
        const unanswered = exam.tasks.find(({ submissionId }) => !submissionId);
        return <Navigate to={`/exams/${id}/tasks/${unanswered?.number ?? 1}`} replace />;
      }}
    </Loaded>
  );
}
