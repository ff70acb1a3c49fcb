import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { dataOf, http, refresh } from '../api/client.js';
import type { Exam, NewExam } from '../api/types.js';

/** Starts an exam and opens its first task. */
export function useStartExam(): UseMutationResult<Exam, Error, NewExam> {
  const navigate = useNavigate();
  return useMutation({
    mutationFn: (body) => dataOf(http.POST('/api/v1/exams', { body })),
    onSuccess({ id }) {
      void navigate(`/exams/${id}/tasks/1`);
      void refresh('/api/v1/exams');
    },
  });
}
