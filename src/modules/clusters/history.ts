import type { Typed } from '../../engine/cluster/types.js';

const PROMPTS: Record<string, [first: string, continued: string]> = {
  bash: ['$ ', '> '],
  pyspark: ['>>> ', '... '],
  'spark-shell': ['scala> ', '     | '],
};

function withPrompts({ shell, text }: Typed): string {
  const [first, continued] = Object.hasOwn(PROMPTS, shell) ? PROMPTS[shell]! : [`${shell}> `, '    > '];
  return `${first}${text.replace(/\n$/, '').replaceAll('\n', `\n${continued}`)}\n`;
}

/** The commands typed, as the one file of a submission from a cluster. */
export const historyFile = (typed: Typed[]): { name: string; content: string; run: boolean } => ({
  name: 'history.txt',
  content: typed.map(withPrompts).join(''),
  run: false,
});
