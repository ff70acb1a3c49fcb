import type { Language, Problem } from '../types.js';
import { planOf } from './plan.js';
import { python } from './python.js';
import { scala } from './scala.js';
import { shell } from './shell.js';
import { sql } from './sql.js';

/** Code that reads the inputs and names the outputs. What lies between, and the writing, are the learner's. */
export function starterCode(problem: Problem): Record<Language, string> {
  const plan = planOf(problem);
  return { python: python(plan), scala: scala(plan), sql: sql(plan), shell: shell(plan) };
}
