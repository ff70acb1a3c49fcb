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
export const runShell = (script: string): string =>
  `__import__("sparring.habits").habits.shell(${JSON.stringify(script)})`;

export const runSql = (query: string): string => `spark.sql(${JSON.stringify(query)}).show()`;

/** IPython's line magics. One that is not here only changes how a notebook looks, and is left out. */
const MAGICS = new Map<string, (rest: string) => string>([
  ['time', (statement) => statement],
  ['timeit', (statement) => statement.replace(/^(-[nr] ?\d+ +)+/, '')],
  ['sql', runSql],
  ['sh', runShell],
  ['system', runShell],
  ['cd', (folder) => `__import__("os").chdir(__import__("os").path.expanduser(${JSON.stringify(folder || '~')}))`],
  ['run', (file) => `exec(compile(open(${JSON.stringify(file)}).read(), ${JSON.stringify(file)}, "exec"))`],
  ...['ls', 'cat', 'cp', 'mv', 'rm', 'mkdir', 'pwd'].map(
    (name) => [name, (rest: string) => runShell(`${name} ${rest}`)] as const,
  ),
]);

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
    if (/^(\?\??[\w.]+|[\w.]+\?\??)$/.test(line)) return 'pass';
    const [, name, rest = ''] = /^%%?(\w+) *(.*)/.exec(line) ?? [];
    return name === undefined ? undefined : MAGICS.get(name)?.(rest) || 'pass';
  },
  shellEscape: /^\s*!(?!=)/,
  runShell,
};
