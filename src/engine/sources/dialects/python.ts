import { showsValues } from '../printed.js';
import type { Dialect } from '../types.js';

const STATEMENTS = [
  /^(import [\w.]+( as \w+)?( ?[,;]|$)|from [\w.]+ import\b)/,
  /^((async )?def \w+ ?\(|class \w+ ?[(:]|@\w|for .+ in\b|(if|elif|while|with|except)\b.*(:|[(\\]$))/,
  /^((try|else|finally) ?:|print\b|pass$|(del|assert|raise|global|return) |%%?[a-z])/,
  /^(va[lr] )?[([]?[A-Za-z_]([\w.*]|, ?|\[[^\]=]*\])*[)\]]?(: [\w.[\], |]+ | *)([-+*/%|&]|\/\/|\*\*)?=(?!=)/,
];
const EXPRESSION = /\.[A-Za-z_]\w* ?\(|^[([]*[a-z_]\w* ?\(|^[([{].* for .+ in |^[\w ,*()[\]]+ = |\\$/;
const OPENING = /^[([{]$|^[([][A-Za-z_]|[(,]$/;
const USE = /^\(?([A-Za-z_]\w*)(\.[A-Za-z_]|\[(?!\w+: ))/;
/** Values that are printed as if they were calls. */
const REPR = /\b(datetime\.\w+|defaultdict|dict_\w+|set|frozenset|array|bytearray|range)\(/g;
/** Two words, a row that begins with a number, or a line that IPython points at. */
const NO_CODE = /^([\w./:-]+\s+[\w/]|\d|-+> )/;
const ROWS = /^\[?Row\(\w+=.*\)\]?$/;
const SHOWN = /^(Out ?\[\d+\]:|DataFrame\[\w+: |\w+RDD\[\d+\] at |<[\w.]+ .*>$)/;
/** `...` as a value: a body left empty, or an index. */
const ELLIPSIS = /^\s*\.{3}\s*($|[#,])|^\s+\.{3}\s*[\])]/;

/** Importing the guest's module in place leaves the learner's names alone. */
const runShell = (script: string): string => `__import__("sparring.habits").habits.shell(${JSON.stringify(script)})`;

/** IPython ends a magic with its line, but a statement that is timed may go on. */
const goesOn = (statement: string): boolean =>
  statement.endsWith('\\') || statement.split(/[([{]/).length > statement.split(/[)\]}]/).length;

/** A call of IPython's, which a lab imports at the first. */
function lineMagic(name: string, rest: string): string | undefined {
  const isTimed = name === 'time' || name === 'timeit';
  const argument = isTimed ? rest.replace(/^(-[nr] ?\d+ +|-[oqtc] +)+/, '') : rest;
  if (isTimed && goesOn(argument)) return argument;
  if (rest.endsWith('\\')) return undefined;
  const call = `get_ipython().run_line_magic(${JSON.stringify(name)}, ${JSON.stringify(argument)})`;
  return name === 'sql' ? `__import__("builtins").display(${call})` : call;
}

export const python: Dialect = {
  spans: [
    { open: /#.*/sy, comment: true },
    { open: /(?<close>"""|''')/y, escapes: true, multiline: true },
    { open: /(?<close>["'])/y, escapes: true },
  ],
  prompt: /^\s*(>>>|In ?\[[\d *]*\]:) ?/,
  continuationPrompt: /^\s*\.{3,6}:?( |$|(?=\t))/,
  surelyContinued: (line) => !ELLIPSIS.test(line),
  opensCode: /\bsql\(\w?"+$/,
  failure: /^\s*(Traceback \(most recent call last\)|File "<(stdin|ipython-input.*)>", line|-{20,}\n\w+ +Traceback)/,
  continues: /\\$/,
  looksTyped({ text, masked, opens, names }) {
    if (/^[rf]?("""|''')/.test(text) || STATEMENTS.some((statement) => statement.test(masked))) return true;
    if (NO_CODE.test(masked)) return false;
    const code = masked.replace(REPR, 'Repr(');
    return EXPRESSION.test(code) || (opens && OPENING.test(code)) || names.has(USE.exec(code)?.[1] ?? '');
  },
  looksPrinted: ({ masked, names, typed }) =>
    SHOWN.test(masked) || (ROWS.test(masked) && !/\)\.\w/.test(masked) && !names.has('Row') && showsValues(typed)),
  foreignComment: /^(\/\/|--\s+\w+\s+\w)/,
  mindsIndent: () => true,
  directive(line) {
    if (/^(\?\??[\w.]+|[\w.]+\?\??)$/.test(line)) return lineMagic('pinfo', line.replaceAll('?', ''));
    const [, signs, name, rest = ''] = /^(%%?)(\w+) *(.*)/.exec(line) ?? [];
    if (name === undefined) return undefined;
    // A cell's magic means nothing amid code, unless it has a line's form too.
    return signs === '%%' && rest === '' ? 'pass' : lineMagic(name, rest);
  },
  // A command that goes on in the next line is left to IPython.
  shellEscape: /^\s*!(?!=|.*\\$)/,
  runShell,
};
