import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSourceFiles, prepareSources, SOURCE_LIMITS } from '../../src/engine/sources/index.js';
import type { SourceFile } from '../../src/engine/types.js';
import { UsageError } from '../../src/settings.js';

const file = (name: string, content: string | Uint8Array = 'x = 1', run?: boolean): SourceFile => ({
  name,
  content,
  run,
});
const prepare = (name: string, content: string | Uint8Array) => prepareSources([file(name, content)]);
const notebook = (cells: string[], language = 'python') =>
  JSON.stringify({
    metadata: { kernelspec: { language } },
    cells: cells.flatMap((code) => [
      { cell_type: 'markdown', source: ['# Step\n', 'print("no")'] },
      { cell_type: 'code', source: code.split(/(?<=\n)/), outputs: [] },
    ]),
  });

describe('checking files', () => {
  const full = 'x'.repeat(SOURCE_LIMITS.fileBytes);

  it.each<[string, SourceFile[], RegExp]>([
    ['no files', [], /no files/],
    ['only attachments', [file('a.py', 'x', false)], /nothing to run/],
    ['an empty file', [file('a.py', '\uFEFF \r\n')], /a\.py is empty/],
    ['a large file', [file('a.py', `${full}x`)], /a\.py is too large.*1,048,576/],
    ['a file that is large in bytes only', [file('a.py', 'é'.repeat(600_000))], /too large/],
    ['large files', ['a.py', 'b.py', 'c.py'].map((name) => file(name, full)), /too large together/],
    ['many files', Array.from({ length: 21 }, (_, n) => file(`${n}.py`)), /too many files: 21/],
    ['a path', [file('../a.py')], /has a path in it/],
    ['a Windows path', [file('C:\\a.py')], /has a path in it/],
    ['no name', [file('')], /no name/],
    ['the parent folder', [file('..', 'x', false)], /cannot have "\."/],
    ['a name like an option', [file('-rf.sh')], /cannot have "-" at position 1/],
    ['a control character', [file('a\n.py')], /cannot have "\\n"/],
    ['a long name', [file(`${'a'.repeat(100)}.py`)], /too long/],
    ['one name twice', [file('a.py'), file('a.py')], /Two files are named a\.py/],
    ['another language', [file('Main.java')], /Main\.java cannot be run/],
    [
      'a string in a legacy code page',
      [file('a.py', Buffer.from('x = 1\ny = "caf\xe9"', 'latin1'))],
      /Line 2 of a\.py/,
    ],
  ])('refuses %s', (_, files, message) => {
    expect(() => checkSourceFiles(files)).toThrow(UsageError);
    expect(() => checkSourceFiles(files)).toThrow(message);
  });

  it('runs files in order whatever the case of their extension, and only places the rest', () => {
    const data = Buffer.from([0xff, 0xfe, 13, 10, 0]);
    const { steps, files } = prepareSources([
      file('Solución (1).PY'),
      file('data.bin', data, false),
      file('__init__.py', '', false),
      file('job.py', '\uFEFFa\r\nb', false),
      file('b.HQL', 'select 1'),
    ]);
    expect(steps.map((step) => [step.file, step.language])).toEqual([
      ['Solución (1).PY', 'python'],
      ['b.HQL', 'sql'],
    ]);
    expect(files[1]?.bytes).toEqual(data);
    expect(String(files[3]?.bytes)).toBe('a\nb');
  });
});

describe('decoding', () => {
  const code = 'name = "café"\nprint(name)\n';
  const windows = `\uFEFF${code.replaceAll('\n', '\r\n')}`;

  it.each([
    ['a byte-order mark and CRLF, as text', windows],
    ['a byte-order mark and CRLF, as bytes', Buffer.from(windows)],
    ['UTF-16 LE', Buffer.from(windows, 'utf16le')],
    ['UTF-16 BE', Buffer.from(windows, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(code, 'utf16le')],
    ['carriage returns alone', code.replaceAll('\n', '\r')],
  ])('reads %s', (_, content) => {
    expect(prepare('a.py', content).steps[0]?.code).toBe(code);
  });

  it('points at a NUL character', () => {
    expect(prepare('a.py', 'x = 1\ny\0').error).toMatchObject({
      file: 'a.py',
      line: 2,
      message: expect.stringMatching(/NUL/),
    });
  });
});

describe('notebooks', () => {
  it.each([
    ['%matplotlib inline\nx = 1', 'python', 'magic("matplotlib", "inline")\nx = 1'],
    ['for _ in "a":\n  !ls {x}', 'python', 'for _ in "a":\n  shell("ls {x}")'],
    ['%%time\n%timeit -n 5 y = 2\nlen?', 'python', '%%time\nmagic("timeit", "y = 2")\nmagic("pinfo", "len")'],
    ['%time y = max(1,\n  2)', 'python', 'y = max(1,\n  2)'],
    ['%%bash\ncd /\nls', 'python', '%%bash\ncd /\nls'],
    ['%md\nls is a *command*', 'python', '%%markdown\nls is a *command*'],
    ['%%sql\r\nselect 1', 'sql', '\nselect 1'],
    [' \n%sql\nselect 1', 'sql', '\n\nselect 1'],
    ['%%scala\nscala> val a = 1', 'scala', '\nval a = 1'],
  ])('reads the cell %j line for line', (typed, language, code) => {
    const [cell] = prepare('a.ipynb', notebook([typed])).steps[0].cells!;
    const short = cell.code
      .replaceAll('__import__("sparring.habits").habits.', '')
      .replaceAll('get_ipython().run_line_', '');
    expect({ ...cell, code: short }).toEqual({ language, code });
  });

  it('names the cell of an error and of a notice', () => {
    const { explain, locate } = prepare('a.ipynb', notebook(['a = 1\nb = 2', '', 'c = 3\nd']));
    const raised = { file: 'a.ipynb', line: 5, message: 'Oh.' };
    expect(explain(raised)).toEqual({ ...raised, cell: 3, line: 2 });
    expect(locate(raised)).toEqual({ ...raised, line: 2, message: 'Cell 3: Oh.' });
  });

  it('takes its language from the kernel', () => {
    expect(prepare('a.ipynb', notebook(['val a = 1'], 'scala')).steps[0]?.language).toBe('scala');
  });

  it('keeps a Scala block apart from the cell above', () => {
    expect(prepare('a.ipynb', notebook(['val a = f(1)', '{ a }'], 'scala')).steps[0]?.code).toBe(
      'val a = f(1)\n;{ a }',
    );
  });

  it.each([
    ['print(1)', /not valid JSON/],
    ['{"worksheets": []}', /no list of cells/],
    [notebook([' ']), /no code/],
    [notebook(['1'], 'R'), /is in r;/],
  ])('says why %s cannot run', (content, message) => {
    expect(prepare('a.ipynb', content).error?.message).toMatch(message);
  });
});

describe('explaining an error', () => {
  const explained = (name: string, line: string, message: string) =>
    prepare(name, `\n${line}`).explain({ file: name, line: 2, message }).message;

  it.each([
    ['a.py', 'sc.textFile(“/a”)', 'SyntaxError: invalid character', /curly quote/],
    ['a.scala', 'val a = ‘x’', 'illegal character', /curly quote/],
    ['a.py', 'spark.sql("select ‘a’")', "Syntax error at or near '‘'.", /curly quote/],
    ['a.sql', 'select 1 – 2', 'Syntax error', /long dash/],
    ['a.py', 'x =\u00A01', 'SyntaxError: invalid non-printable character', /no-break/],
    ['a.py', 'for i in x: print i', 'SyntaxError: Missing parentheses', /Python 2.*print\(x\)/],
    ['a.py', 'r.map(lambda (k, v): k)', 'SyntaxError: invalid syntax', /Python 2.*unpack/],
    ['a.py', 'r.reduce(lambda a, (k, v): k)', 'SyntaxError: invalid syntax', /Python 2.*unpack/],
    ['a.py', 'xrange(3)', "NameError: name 'xrange' is not defined", /Python 2.*range/],
    ['a.py', '  .map(f)', 'IndentationError: unexpected indent', /cannot start with a dot/],
  ])('%s: %s', (name, line, message, cause) => {
    expect(explained(name, line, message)).toMatch(cause);
    expect(explained(name, line, message)).toContain(message);
  });

  it.each([
    ['print("“a” – b", x)  # it’s fine', "NameError: name 'x' is not defined"],
    ['x = ("print y" 1)', 'SyntaxError: invalid syntax'],
  ])('does not blame the text in %s', (line, message) => {
    expect(explained('a.py', line, message)).toBe(message);
  });

  it('notices curly quotes in a shell script, where they raise no error', () => {
    expect(prepare('a.sh', 'echo "it’s"\nhdfs dfs -mkdir “a”').notices).toMatchObject([
      { line: 2, message: expect.stringMatching(/curly/) },
    ]);
  });
});

it('keeps the number of lines, whatever the text', () => {
  const pieces = [
    '>>> ',
    '... ',
    'scala> ',
    '     | ',
    'hive> ',
    '$ ',
    'pyspark ',
    'hdfs dfs -ls',
    '\\',
    '"',
    '"""',
    "'",
    '(',
    ')',
    '{',
    '}',
    '/*',
    '<<E',
    '!',
    '%time ',
    ':paste',
    'exit()',
    'package a',
    'Traceback (most recent call last)',
    'x = 1',
    ';',
    '\n',
    '\n',
    '\n',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((parts) => `${parts.join('')}x`);
  fc.assert(
    fc.property(text, fc.constantFrom('a.py', 'a.scala', 'a.sql', 'a.sh'), (content, name) => {
      expect(prepare(name, content).steps[0]?.code.split('\n')).toHaveLength(content.split('\n').length);
    }),
    { seed: 175, numRuns: 3000 },
  );
});
