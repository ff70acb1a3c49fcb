import { scala } from './dialects/scala.js';
import { maskLines } from './scanner.js';

const PACKAGE = /^[ \t]*package +(?!object\b)([\w.]+)[ \t]*(\{|;)?/gm;
const LANDMARK = /[{}]|\bobject +(\w+)|\b(?:extends|with)\s+(?:scala\.)?App\b|\bdef +main *\(/g;
const CALLS_MAIN = /\.main\b|^main *\(/m;

const blank = (text: string, start: number, length: number): string =>
  text.slice(0, start) + ' '.repeat(length) + text.slice(start + length);

function closingBrace(masked: string, opening: number): number {
  let depth = 0;
  for (let at = opening; at < masked.length; at++) {
    if (masked[at] === '{') depth++;
    if (masked[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

/** The shell has no packages, and a file that stands alone needs none. */
function dropPackages(code: string, masked: string): string {
  const [first, second] = masked.matchAll(PACKAGE);
  for (const clause of [first, second]) {
    if (!clause) break;
    const end = clause[2] === '{' ? closingBrace(masked, clause.index) : -1;
    code = blank(end < 0 ? code : blank(code, end, 1), clause.index, clause[0].length);
  }
  return code;
}

/** The first object at the top of the file that has a `main` method or extends `App`. */
function mainObject(masked: string): string | undefined {
  let depth = 0;
  let object: string | undefined;
  for (const [landmark, name] of masked.matchAll(LANDMARK)) {
    if (landmark === '{') depth++;
    else if (landmark === '}') object = --depth === 0 ? undefined : object;
    else if (name) object = depth === 0 ? name : object;
    else if (object && depth === (landmark.startsWith('def') ? 1 : 0)) return object;
  }
  return undefined;
}

const mask = (code: string): string => maskLines(code, scala).join('\n');

/** Makes a Scala application run as a script: its `main` is called after the last line, unless the file calls it. */
export function asScript(code: string): string {
  const script = dropPackages(code, mask(code));
  const masked = mask(script);
  const object = mainObject(masked);
  if (!object || CALLS_MAIN.test(masked)) return script;
  return `${script}\n;${object}.main(Array.empty[String])`;
}
