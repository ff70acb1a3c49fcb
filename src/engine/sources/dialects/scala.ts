import { isSentence } from '../printed.js';
import type { Dialect, LooseLine } from '../types.js';

const DEFINITION =
  /^((private|final|implicit|lazy|sealed|abstract|case) +)*(va[lr] +[\w(`]|def +\S|(class|object|trait|type) +\w+ ?\S)/;
const STATEMENT = /^(import +\w+\.|package +[\w.]+$|@\w|(if|for|while|try|do) ?[({]|(else|catch|finally|new|throw)\b)/;
const EXPRESSIONS = [
  /\.[A-Za-z_]\w*(\[.*\])? ?[({]|\)(\.[a-z!#]| ?[!#])|^[a-z_]\w*(\[.*\])?[({]|^println\b|^[{(]$/,
  /^[a-z_][\w.]* ([-+*/:]|\+\+)?= |^\w?"+ ?[.!#]|^[A-Z]\w*\(+"/,
  /^(\w+|.*\)) (foreach|map|filter|show|collect|take|printSchema|saveAs\w+|match)\b/,
];
const USE = /^\(?([A-Za-z_]\w*)(\.[A-Za-z_]|\.$| ?\{)/;
const PACKAGE = /^(org|java|scala|com)$/;
const TYPED_VALUE = /^va[lr] (\w+): .*? =(?: |$)(.*)/;

const SHOWN = [
  /^\w+: (\S.* =( |$)|[([].*\)\S+$)/,
  /^(defined (class|object|trait|module|type alias) \w+$|warning: |<(console|pastie)>:\d+: |\d+[,\t]|\[.*\]$)/,
  // The 2.13 shell's answers begin like code, so they are known by a value that is none.
  /^va[lr] \w+: .* = (\[|.* at <console>:\d+$|.*\d{4}-\d\d-\d\d \d\d:|[\w.$]+@[\da-f]+$|.*\.\.\.$)/,
];

/** The shell repeats an import, and the 2.13 one a definition too: `val total: Long = 5`, `def f(x: Int): Int`. */
function isEcho({ masked, opens, names, typed, answer }: LooseLine): boolean {
  const squeezed = (line: string): string => line.replace(/[\s;]/g, '');
  if (masked.startsWith('import ')) return typed.some((line) => squeezed(line) === squeezed(masked));
  if (masked.startsWith('def ')) return !opens && !/=(?!>)|\{/.test(masked);
  if (/^(class|object|trait) \w+$/.test(masked)) return true;
  const [, name, value = ''] = TYPED_VALUE.exec(masked) ?? [];
  const used = USE.exec(value)?.[1] ?? '';
  if (name === undefined || (names.has(used) && !PACKAGE.test(used))) return false;
  const definition = new RegExp(`\\bva[lr] +(\\([\\w, ]*)?\\b${name}\\b`);
  const echo = answer.map((line) => line.replace(/^va[lr] /, '')).find((line) => line.startsWith(`${name}: `));
  if (echo !== undefined) return masked.endsWith(echo);
  return /^res\d+$/.test(name) || typed.some((line) => definition.test(line));
}

function looksTyped(line: LooseLine): boolean {
  const { masked, opens, names, typed } = line;
  if (isEcho(line)) return false;
  if (DEFINITION.test(masked) || STATEMENT.test(masked)) return true;
  if (isSentence(masked) || /^\w+: |\.\.\.$/.test(masked)) return false;
  if (/^\.[a-z]\w*(\(|$)/.test(line.ahead(1) ?? '') && /^(\w*\(|\w?"|\w+$)/.test(masked)) return true;
  if (EXPRESSIONS.some((expression) => expression.test(masked))) return true;
  if ((opens && /^[\w.]*[({]/.test(masked)) || (typed.length > 0 && /^\.[a-z]/.test(masked))) return true;
  const used = USE.exec(masked)?.[1] ?? '';
  return (names.has(used) || /^res\d+$/.test(used)) && !PACKAGE.test(used);
}

const runShell = (script: string): string => `_root_.sparring.Habits.shell(${JSON.stringify(script)})`;

export const scala: Dialect = {
  spans: [
    { open: /\/\/.*/sy, comment: true },
    { open: /\/\*/y, close: '*/', multiline: true, comment: true },
    { open: /'(\\.|[^\\'])'/y },
    { open: /(?<close>""")/y, multiline: true },
    { open: /(?<close>")/y, escapes: true },
  ],
  prompt: /^\s*scala> ?/,
  continuationPrompt: /^( {5,}\|( |$)| {0,4}\| (?!.*\|$))/,
  surelyContinued: (line, above) => /([.,=({]|=>)$/.test(above) || /^ *\| +([.)}]|(va[lr]|case) )/.test(line),
  failure: /^\s*(<(console|pastie)>:\d+: error|(org|java|scala)\.[\w.$]+(Exception|Error)\b|\^\n\s*error)/,
  continues: /([.,=+]|=>|&&|\|\|)$/,
  looksTyped,
  looksPrinted: ({ masked }) => SHOWN.some((shown) => shown.test(masked)),
  foreignComment: /^(#(?![|&<>])|--\s)/,
  directive(line) {
    return /^(:(pa|paste|q|quit|silent|imports|history|help|t|type)\b.*|\^D)$/.test(line) ? '' : undefined;
  },
  shellEscape: /^\s*:sh /,
  runShell,
};
