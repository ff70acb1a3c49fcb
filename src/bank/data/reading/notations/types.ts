import type { ColumnType } from '../../../../grader/types.js';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;

/** What a person may tell about a file that does not show it. */
export interface Stated {
  /** For a file that is not Unicode. */
  encoding?: string;
  dates?: (typeof DATE_ORDERS)[number];
  decimalMark?: (typeof DECIMAL_MARKS)[number];
}

/** A kind of value that is written in two styles, which some texts cannot tell apart. */
export interface Notation {
  setting: 'dates' | 'decimalMark';
  styles: readonly [string, string];
  /** Whether one column may hold both styles. */
  mixes: boolean;
  /** The style that this text proves, `either` if its meaning hangs on the style, or else undefined. */
  styleOf(text: string): string | undefined;
  /** The style that people mean by these doubtful texts, where custom leaves no real doubt. */
  customary(texts: string[], type: ColumnType): string | undefined;
  /** The text as Spark would write it. What is no such value stays as it is. */
  standard(text: string, style: string | undefined): string;
  /** What had to be assumed about this text in any style. */
  assumption?(text: string): string | undefined;
  /** How to write the values so that no doubt is left. */
  advice: string;
}
