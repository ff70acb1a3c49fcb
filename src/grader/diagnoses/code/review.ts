import type { Wording } from '../../wording.js';
import type { Mismatch } from '../mismatch.js';

/** Wrong rows, with the code that wrote them. */
export interface Case extends Mismatch {
  code: string;
}

/** Looks for one kind of mistake in the code. It speaks only of what would be a mistake in any answer. */
export type Review = (evidence: Case) => Wording | undefined;

export interface Literal {
  text: string;
  /** The code on either side, as far as a statement is likely to reach. */
  before: string;
  after: string;
  /** The name in front of the bracket that it stands in: empty for a bare bracket, and undefined outside any. */
  call?: string;
}

const REACH = 400;
const MOST_LITERALS = 2000;

function enclosingCall(before: string): string | undefined {
  for (let at = before.length - 1, depth = 0; at >= 0; at--) {
    if (')]}'.includes(before.charAt(at))) depth++;
    else if ('([{'.includes(before.charAt(at)) && depth-- === 0) return /(\w*) ?$/.exec(before.slice(0, at))?.[1];
  }
  return undefined;
}

/** The short strings of that shape. Any quote may open one, since SQL's strings stand inside Python's and Scala's. */
export function literalsIn(code: string, shape: RegExp): Literal[] {
  const found = [...code.matchAll(/(['"])([^'"\n\\]{1,40})(?=\\?\1)/g)].filter(([, , text = '']) => shape.test(text));
  return found.slice(0, MOST_LITERALS).map(({ 0: opened, 2: text = '', index }) => {
    const before = code.slice(Math.max(0, index - REACH), index).replace(/\\$/, '');
    const end = index + opened.length;
    return { text, before, after: code.slice(end, end + REACH).replace(/^\\?./, ''), call: enclosingCall(before) };
  });
}
