import type { Dialect } from '../types.js';

const STATEMENT = /^(import \w|from [\w.]+ import |(def|class) \w+[(:]|(for|if|while|with) .*:|try:|@\w|print\()/;
const ASSIGNMENT = /^\(?[A-Za-z_]\w*(, ?[A-Za-z_]\w*){0,20}\)? ?[-+*]?= ?[^= ]/;
const USE = /^\(?([a-z_]\w*)(\.[A-Za-z_]|\(|\[| *\\$)/;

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
  prompt: /^\s*(>>>|In \[[\d ]*\]:) ?/,
  continuationPrompt: /^\s*\.{3,5}:?( |$)/,
  failure: /^\s*(Traceback \(most recent call last\)|File "<stdin>", line)/,
  continues: /\\$/,
  looksTyped(line, names) {
    const used = USE.exec(line)?.[1];
    return (
      STATEMENT.test(line) || ASSIGNMENT.test(line) || (used !== undefined && used !== 'datetime' && names.has(used))
    );
  },
  directive(line) {
    if (/^(\?\??[\w.]+|[\w.]+\?\??)$/.test(line)) return 'pass';
    const [, name, rest = ''] = /^%%?(\w+) *(.*)/.exec(line) ?? [];
    return name === undefined ? undefined : MAGICS.get(name)?.(rest) || 'pass';
  },
  shellEscape: /^\s*!(?!=)/,
  runShell,
};
