import { scala } from './dialects/scala.js';
import { dropPackages } from './packages.js';
import { maskLines } from './scanner.js';

const LANDMARK = /[{}]|\bobject +(\w+)|\b(?:extends|with)\s+(?:scala\.)?App\b|\bdef +main *\(/g;
const CALLS_MAIN = /\.main\b|^main *\(/m;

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
