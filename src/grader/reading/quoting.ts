/** Splits a line into fields, or gives up when the line is not written that way. */
export type Splitter = (line: string, delimiter: string) => string[] | undefined;

/** As `line.split(delimiter)`, whose call into the runtime costs more than all the rest of reading a short line. */
export function splitPlainly(line: string, delimiter: string): string[] {
  const fields = [];
  let start = 0;
  for (let end; (end = line.indexOf(delimiter, start)) >= 0; start = end + delimiter.length) {
    fields.push(line.slice(start, end));
  }
  fields.push(line.slice(start));
  return fields;
}

/** Reads the quoted value that opens at `start`, and says where the text after its closing quote begins. */
function readQuoted(line: string, start: number, escape: string): { value: string; end: number } | undefined {
  let value = '';
  let from = start + 1;
  for (let at = from; at < line.length; at++) {
    if (line[at] === escape && (line[at + 1] === '"' || line[at + 1] === escape)) {
      value += line.slice(from, at);
      from = ++at;
    } else if (line[at] === '"') {
      return { value: value + line.slice(from, at), end: at + 1 };
    }
  }
  return undefined;
}

const quotedWith =
  (escape: string): Splitter =>
  (line, delimiter) => {
    const fields: string[] = [];
    for (let start = 0; start <= line.length; start += delimiter.length) {
      if (line[start] === '"') {
        const field = readQuoted(line, start, escape);
        if (!field || (field.end < line.length && !line.startsWith(delimiter, field.end))) return undefined;
        fields.push(field.value);
        start = field.end;
      } else {
        const found = line.indexOf(delimiter, start);
        const end = found < 0 ? line.length : found;
        fields.push(line.slice(start, end));
        start = end;
      }
    }
    return fields;
  };

/** Hive's `ESCAPED BY '\\'`, and Python's `csv` with an escape character and no quoting. */
const escaped: Splitter = (line, delimiter) => {
  if (!line.includes('\\')) return undefined;
  const fields: string[] = [];
  let [value, from] = ['', 0];
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '\\' && (line[at + 1] === '\\' || line[at + 1] === '"' || line.startsWith(delimiter, at + 1))) {
      value += line.slice(from, at);
      from = ++at;
    } else if (line.startsWith(delimiter, at)) {
      fields.push(value + line.slice(from, at));
      [value, from] = ['', at + delimiter.length];
      at = from - 1;
    }
  }
  return [...fields, value + line.slice(from)];
};

/** Spark's default, then RFC 4180, then escapes without quotes. */
export const QUOTINGS: Splitter[] = [quotedWith('\\'), quotedWith('"'), escaped];

/** The likeliest fields of a line, when there is nothing to check them against. */
export function splitLoosely(line: string, delimiter: string): string[] {
  for (const split of QUOTINGS) {
    const fields = split(line, delimiter);
    if (fields) return fields;
  }
  return line.split(delimiter);
}
