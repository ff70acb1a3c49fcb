import { randomInt } from 'node:crypto';

/** No vowels, so no words, and nothing that is misread on a projector. */
const CODE_LETTERS = '23456789BCDFGHJKMNPQRSTVWXZ';
const CODE_LENGTH = 10;

/** For an exam or a class. `codeSchema` reads it back. */
export const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
