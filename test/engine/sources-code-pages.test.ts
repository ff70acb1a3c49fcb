import { describe, expect, it } from 'vitest';
import { parseProblem, savedSolution } from '../../src/bank/index.js';
import { checkSourceFiles, prepareSources } from '../../src/engine/sources/index.js';

const ansi = (text: string) => Buffer.from(text, 'latin1');
const codeOf = (name: string, text: string) => prepareSources([{ name, content: ansi(text) }]).steps[0].code;

describe('a source file in a legacy code page', () => {
  it.each([
    ['a.py', '# Größe\nx = "#" # é'],
    ['a.py', '"""Größe\n\nété\n"""\ndef f():\n    """Größe"""'],
    ['a.py', 'größe = 1\nprint("Größe", größe)\nb.appName("Übung").getOrCreate()'],
    ['a.py', 'spark.sql("""\n  -- Größe\n  select \'a\' -- é\n""")'],
    ['a.scala', '/* Größe\n é */\nval x = 1 // é\nprintln(s"Größe $x")'],
    ['a.sql', "-- Größe\nselect '--' /* é */;"],
    ['a.sh', '# Größe\necho "Größe"\npyspark <<EOF\n# é\nEOF'],
  ])('runs as %s with %j', (name, text) => {
    expect(codeOf(name, text)).toBe(text);
  });

  it.each([
    ['a.py', 'x = 1\ndf.filter(df.city == "Zürich")'],
    ['a.py', 'x = 1\ny = "# é"'],
    ['a.py', 'x = (\n"""é""")'],
    ['a.py', 'x = 1\n"""é""".join(y); z = "é"'],
    ['a.py', 'x = 1\nprint("é", file=out)'],
    ['a.py', 'x = 1\nprint(df.filter("a = \'é\'").count())'],
    ['a.py', 'spark.sql("""\nselect \' -- é\'\n""")'],
    ['a.py', 'x = 1\nprint("\x95\\")'],
    ['a.scala', 'val x = 1\nout.println("é")'],
    ['a.sql', 'select 1,\n2 as größe;'],
    ['a.sh', 'ls\necho "é" > a.txt'],
    ['a.sh', '{\necho "é"\n} > a.txt'],
    ['a.sh', 'cat > a.txt <<EOF\né\nEOF'],
  ])('is refused as %s with %j', (name, text) => {
    expect(() => checkSourceFiles([{ name, content: ansi(text) }])).toThrow(
      new RegExp(`Line 2 of ${name} .*could change the result. Save it as UTF-8`),
    );
  });

  it('may have anything in the output of a pasted session', () => {
    expect(codeOf('a.py', '>>> df.show()\n+------+\n|Zürich|\n+------+\n>>> x = 1')).not.toContain('ü');
  });

  it('does not lose the line after a comment whose last byte looks like a backslash', () => {
    expect(codeOf('a.sql', '-- \x95\\\r\nselect 1;')).toBe('-- •\nselect 1;');
  });

  it.each([
    ['latin-1', '\xe9', 'é'],
    ['cp1251', '\xe4\xe0', 'да'],
    ['Shift_JIS', '\x95\\', '表'],
  ])('is read as %s when Python is told so', (encoding, saved, meant) => {
    const file = (name: string, value: string) => `#!/bin/python\n# -*- coding: ${name} -*-\nx = "${value}"`;
    expect(codeOf('a.py', file(encoding, saved))).toBe(file('utf-8', meant));
  });

  it('is placed as UTF-8 for another file to import, or else untouched', () => {
    const attached = ['# é', 'x = "é"'].map((text, at) => ({ name: `_${at}.py`, content: ansi(text), run: false }));
    const { files } = prepareSources([...attached, { name: 'a.py', content: 'import _0' }]);
    expect(files.slice(0, 2).map(({ bytes }) => bytes)).toEqual([Buffer.from('# é'), ansi('x = "é"')]);
  });

  it("may be a problem's solution or query", () => {
    const problemWith = (sql: string) => {
      const yaml = 'title: T\noutputs: [{ hdfs: /out, columns: [a] }]';
      const files = { 'problem.yaml': yaml, 'statement.md': 'x', 'expected.sql': sql, 'Solutions/a.py': 'x = "é"' };
      return parseProblem('a', new Map(Object.entries(files).map(([name, text]) => [name, ansi(text)])));
    };
    const problem = problemWith('select 1 -- é');
    expect(savedSolution(problem, problem.solutions[0])).toEqual(ansi('x = "é"'));
    expect(() => problemWith("select '-- é'")).toThrow(/expected.sql is not valid UTF-8/);
  });
});
