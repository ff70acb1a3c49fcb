/** Of the submission `s`. Every task of an exam on a cluster gets a report, even one that the learner never began. */
export const WAS_ATTEMPTED = `NOT EXISTS (
  SELECT FROM exams sat
  WHERE sat.id = s.exam_id AND sat.result->'tasks'->(s.task_number - 1)->>'answered' = 'false')`;
