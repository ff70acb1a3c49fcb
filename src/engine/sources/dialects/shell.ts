import type { Dialect } from '../types.js';

const CLUSTER_COMMAND =
  /^(hdfs +(dfs|fsck|getconf)|hadoop +(fs|dfs|fsck|version)|(hive|beeline|mysql) +-|sqoop[ -]+[a-z]|flume-ng |spark2?-(submit|shell|sql)\b|pyspark2?( +-|$)|hive$)/;
const LOCAL_COMMAND =
  /^(pwd$|ls$|export +\w+=|(ls|cd|mkdir|rm|cat|du|cp|mv|head|tail|chmod|wc) +(-+[a-zA-Z\d]|[/~.]\S|[/~.]$|[\w$]\S*$))/;

/** Whether the line starts one of the commands that learners type between their statements. */
export const isCommand = (line: string): boolean => CLUSTER_COMMAND.test(line) || LOCAL_COMMAND.test(line);

export const shell: Dialect = {
  spans: [
    { open: /(?<!\S)#.*/sy, comment: true },
    { open: /\\./y },
    { open: /(?<!<)<<-? *\\?(["']?)(?<close>[A-Za-z_]\w*)\1/y, multiline: true, closesAlone: true },
    { open: /(?<close>')/y, multiline: true },
    { open: /(?<close>")/y, escapes: true, multiline: true },
  ],
  /** `$ `, `[learner@gw01 ~]$ `, `learner@gw01:~$ ` and `bash-4.2$ `. */
  prompt: /^\s*(\[[\w.-]+@[^\]]{1,200}\][$#] ?|[\w.-]+@[\w.-]+:\S{0,200}[$#] |-?bash-[\d.]+[$#] |\$ (?=[a-zA-Z./]))/,
  continuationPrompt: /^> ?/,
  continues: /(\\|\||&&)$/,
  looksTyped: isCommand,
};
