import type { Dialect } from '../types.js';

/** The 2.13 shell echoes `val total: Long = 5` and `def f(x: Int): Int`, so a definition must differ from those. */
const DEFINITION =
  /^((lazy )?va[lr] (\w+ ?=|\()|def \w.*=( |$)|case class \w+\(|(object|class) \w.*\{|println\(|for ?[({])/;
const TYPED_VALUE = /^va[lr] (?!res\d)(\w+) ?:/;
const IMPORT = /^import ([\w.]+)/;
const USE = /^([a-z_]\w*)(\.[A-Za-z_]|\.$|\(| = )/;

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
  continuationPrompt: /^ {5,}\|( |$)/,
  failure: /^\s*(<(console|pastie)>:\d+: error|(org|java|scala)\.[\w.$]+(Exception|Error)\b|\^$)/,
  continues: /([.,=+]|=>|&&|\|\|)$/,
  looksTyped(line, names) {
    const imported = IMPORT.exec(line)?.[1];
    if (imported) return imported.split('.').some((name) => name !== '' && !names.has(name));
    const defined = TYPED_VALUE.exec(line)?.[1];
    if (defined) return !names.has(defined);
    const used = USE.exec(line)?.[1];
    return DEFINITION.test(line) || (used !== undefined && names.has(used) && !/^(org|java|scala)$/.test(used));
  },
  directive(line) {
    return /^(:(pa|paste|q|quit|silent|imports|history|help|t|type)\b.*|\^D)$/.test(line) ? '' : undefined;
  },
  shellEscape: /^\s*:sh /,
  runShell,
};
