/** Control characters are shown as their symbols, Ctrl-A as ␁. A tab stays a tab. */
const visible = (text: string): string =>
  text.replace(/(?!\t)(?=\p{ASCII})\p{Cc}/gu, (control) =>
    String.fromCharCode(0x2400 + Math.min(control.charCodeAt(0), 0x21)),
  );

/** More backticks than the text has in a row, so that nothing in it can end the code. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = /^`|`$/.test(text) ? ' ' : '';
  return `${fence}${padding}${visible(text) || ' '}${padding}${fence}`;
}

export function codeBlock(lines: string[], language = 'text'): string {
  const fence = fenceFor(lines.join(' '), 3);
  return [fence + language, ...lines.map(visible), fence].join('\n');
}

/** The cells are Markdown already. */
export function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

type Optional = string | false | undefined | null;

const present = (parts: Optional[]): string[] => parts.filter((part): part is string => Boolean(part));

export const paragraphs = (...parts: Optional[]): string => present(parts).join('\n\n');

export const sentences = (...parts: Optional[]): string => present(parts).join(' ');

export const bullets = (...parts: Optional[]): string =>
  present(parts)
    .map((part) => `- ${part}`)
    .join('\n');

export const inWords = (...parts: Optional[]): string => new Intl.ListFormat('en-GB').format(present(parts));
