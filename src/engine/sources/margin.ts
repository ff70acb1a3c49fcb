const QUOTE_MARKS = /^(?:[ \t]{0,40}>{1,2}(?: |$|(?=\t))){1,9}/;

/** Web pages keep their layout with no-break spaces. The result is as long as the line. */
export const withPlainSpaces = (line: string): string => line.replace(/[\u00A0\u2007\u202F]/g, ' ');

export const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

/** The `> ` that mail and Markdown put before what they quote. */
export const quoteMarksOf = (line: string): string => QUOTE_MARKS.exec(line)?.[0] ?? '';

/** All that may be a margin: quote marks, and the space after them. */
export function leadOf(line: string): string {
  const marks = quoteMarksOf(line);
  return marks + indentOf(line.slice(marks.length));
}

export const withoutLead = (line: string): string => line.slice(leadOf(line).length);

export function withoutMargin(line: string, margin: string): string {
  if (line.startsWith(margin)) return line.slice(margin.length);
  return margin.startsWith(line.trimEnd()) ? '' : line;
}
