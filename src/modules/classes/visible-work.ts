// What a class shows its instructor. The notice and the condition say the same thing, so change them together.

const NOTICE = [
  'The instructor sees your name and username.',
  'For each problem that they assign, they see every submission that you make or have made outside an exam, with its ' +
    'code, report and time, and whether you opened the solutions before you passed.',
  'If you have such a problem checked on your cluster, they see the commands you typed there, whatever they were for.',
  'In an exam that they set, they see your progress and your answers.',
  'They do not see your other problems, your drafts and runs, or your own mock exams and drills.',
];

const RESETTABLE =
  "Your account was made from the instructor's class list. They can issue a link that sets a new password for it, " +
  'and whoever holds that link can sign in as you.';

export const noticeFor = (isResettable: boolean): string[] => (isResettable ? [...NOTICE, RESETTABLE] : NOTICE);

/** Of the submission `s`, given the class's id as $1 and its assigned slugs as $2. */
export const IS_VISIBLE = `
  s.kind = 'submission' AND s.exam_id IS NULL AND s.problem_slug = ANY ($2)
  AND s.user_id IN (SELECT user_id FROM class_members WHERE class_id = $1)`;
