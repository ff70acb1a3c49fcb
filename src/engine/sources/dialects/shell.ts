import type { Dialect } from '../types.js';

const COMMANDS = [
  /^(hdfs +(dfs|fsck|getconf)|hadoop +(fs|dfs|fsck|version|jar)|(avro|parquet)-tools +[a-z]|sqoop[ -]+[a-z]|flume-ng )/,
  /^((hive|beeline|mysql|pyspark2?)( +-|$)|spark2?-(submit|shell|sql)\b)/,
  /^(pwd$|ls$|export +\w+=|echo +["'$\w])/,
  /^(ls|cd|mkdir|rm|cat|du|cp|mv|head|tail|chmod|wc) +(-+[a-zA-Z\d]|[/~.]\S|[/~.]$|[\w$]\S*$)/,
];

/** Whether the line starts one of the commands that learners type between their statements. */
export const isCommand = (line: string): boolean => COMMANDS.some((command) => command.test(line));

const PROGRAMS = `hdfs hadoop hive beeline mysql yarn pyspark python python3 bash sh sudo ssh scp
  java echo printf cd ls cat cp mv rm mkdir rmdir touch chmod chown ln du df wc head tail sort uniq cut tr tee diff
  grep egrep sed awk find xargs seq tar gzip gunzip zcat bzip2 unzip curl wget export unset source eval exec trap sleep
  read paste test time date vi vim nano less more avro-tools parquet-tools`.split(/\s+/);
const SYNTAX = [
  /^([A-Za-z_]\w*(\+?=\S|\(\))|function \w|set [-+]|(for \w+ in|if|while|until) .*(; *(do|then)\b|[^:]$)|case .* in$)/,
  /^((do|done|then|else|fi|esac)\b|\[\[? |\{( |$)|\(( *cd |$)|"*\$[{(A-Za-z_]|(\.|~|\S*bin)\/\S+ |\.\/\S+\.(sh|py)$)/,
  /^[a-z][\w.-]* (.* )?(--?[A-Za-z]|(\||>>?|<<?|&&) ?\S|\\$)/,
];

const PROMPTS = [
  /(\([\w.-]+\) )?\[[\w.-]+@[^\]]{1,200}\][$#] ?/,
  /(\([\w.-]+\) )?[\w.-]+@[\w.-]+(:\S{0,200}? ?[$#]| \S{1,200} [$%])( |$)/,
  /-?(ba)?sh-[\d.]+[$#]( |$)/,
  /\$( +(?=[a-zA-Z./~])| ?$)/,
];

/** As bash's `$'…'`, with nothing left in it that the language around it would act on. */
export function quoteForBash(text: string): string {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `$'${text.replace(/[\n\\'"`;${*-]/g, hex)}'`;
}

export const shell: Dialect = {
  spans: [
    { open: /(?<!\S)#.*/sy, comment: true },
    { open: /\\./y },
    { open: /(?<!<)<<-? *\\?(["']?)(?<close>[A-Za-z_]\w*)\1/y, multiline: true, closesAlone: true },
    { open: /\$(?<close>')/y, escapes: true, multiline: true },
    { open: /(?<close>')/y, multiline: true },
    { open: /(?<close>")/y, escapes: true, multiline: true },
  ],
  /** `$ `, `[learner@gw01 ~]$ `, `learner@gw01:~$ `, `learner@mac ~ % ` and `bash-4.2$ `. */
  prompt: new RegExp(`^\\s*(${PROMPTS.map(({ source }) => source).join('|')})`),
  continuationPrompt: /^> ?/,
  // Nobody redirects to a file whose name is an option, or goes on after a pipe with a redirection.
  surelyContinued: (line, above) => /^> +--?[A-Za-z]/.test(line) || /(\||&&)$/.test(above),
  continues: /(\\|\||&&)$/,
  looksTyped: ({ text }) =>
    isCommand(text) || PROGRAMS.includes(/^\S+(?= )/.exec(text)?.[0] ?? '') || SYNTAX.some((form) => form.test(text)),
  looksPrinted: ({ text }) => /^\d[\d.]*($|[,\t]| +(\d+ +)?\/)/.test(text),
  redirection: /^\s*>>? *(["'$/&]|[^\s>#=]+($|\s+($|\d?[<>]|[#&|;])))/,
  mindsIndent: (lines) => lines.some((line) => line.includes('<<')) && lines.every((line) => /^(\s|#|$)/.test(line)),
};
