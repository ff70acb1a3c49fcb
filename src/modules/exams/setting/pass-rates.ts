import type { LearnerResult } from '../shared-exam.schemas.js';
import type { PassRate } from './marking.schemas.js';

/** By problem, since a task's number means nothing where each learner has a draw. In the order of first appearance. */
export function passRates(results: LearnerResult[]): PassRate[] {
  const tasks = results.flatMap((result) => result.tasks);
  return [...new Set(tasks.map(({ problem }) => problem))].map((problem) => {
    const sat = tasks.filter((task) => task.problem === problem);
    const answered = sat.filter((task) => task.answered);
    const failures = answered.flatMap(({ failedChecks }) => failedChecks.slice(0, 1));
    const times = (check: string): number => failures.filter((each) => each === check).length;
    return {
      problem,
      sat: sat.length,
      answered: answered.length,
      passed: sat.filter(({ passed }) => passed).length,
      commonestFailure: [...new Set(failures)].sort((a, b) => times(b) - times(a))[0] ?? null,
    };
  });
}
