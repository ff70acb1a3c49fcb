import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { prepareSources } from '../../src/engine/sources/index.js';

const prepare = (name: string, content: string) => prepareSources([{ name, content }]);

/** With the wrapping of commands taken off, so that a table can show them. */
const readable = (line: string): string =>
  line
    .replace(/\S+[hH]abits\.shell\((".*")\)/, (_, script: string) => `$ ${JSON.parse(script)}`)
    .replace(/^!eval \$'(.*)' \|\| true;$/, (_, script: string) => `$ ${unescaped(script)}`)
    .replace(/\$'([^']*)'/g, (_, text: string) => `'${unescaped(text).trim().replace(/\s+/g, ' ')}'`)
    .replace(/\{ seq \d+ .*?; echo ('.*'); \}/, '$1')
    .trimEnd();

const unescaped = (text: string): string =>
  text.replace(/\\x(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const codeOf = (name: string, content: string): string[] =>
  prepare(name, content).steps[0]!.code.split('\n').map(readable);

/** A line that stays as it is, one with the code that it stands for, or one alone in brackets that is left out. */
type Lines = (string | [string, string] | [string])[];

function check(_: string, name: string, lines: Lines): void {
  const pasted = lines.map((line) => (typeof line === 'string' ? line : line[0]));
  const code = lines.map((line) => (typeof line === 'string' ? line : (line[1] ?? '')));
  expect(codeOf(name, pasted.join('\n'))).toEqual(code);
}

const cases = (table: [string, string, Lines][]) => it.each(table);

it.each([
  ['banner-after-launch-line.py', ['sc.textFile("/public/retail_db/orders").count()'], /lines 3-4, 6\./],
  ['dots-without-first-prompt.py', ['count()', 'print(n)'], /^$/],
  [
    'indented-session-wrong-answer.py',
    ['rows = rows.filter(lambda r: r.endswith(",CLOSED"))', 'rows.count()'],
    /line 4\./,
  ],
  ['mysql-session-not-run.sh', ["mysql '-u' 'student' '-p' <<< 'select 6*7;'"], /line 3\./],
  ['shell-comment-in-scala.scala', ['println(sc.textFile("/public/retail_db/orders").count)'], /comment.*line 3\./],
  ['table-after-unprompted-line.py', [`spark.sql("select '2014-03-05' as day").show()`], /lines 3-7\./],
])('%s', (name, ending, notice) => {
  const text = readFileSync(new URL(`faults/pastes/${name}`, import.meta.url), 'utf8');
  expect(codeOf(name, text).filter(Boolean).slice(-ending.length)).toEqual(ending);
  expect(prepare(name, text).notices[0]?.message ?? '').toMatch(notice);
});

describe('a margin', () => {
  cases([
    [
      'that the first line lost',
      'a.py',
      [['>>> a = 1', 'a = 1'], ['    >>> a', 'a'], ['    1'], ['    if a:', 'if a:'], ['        a = 2', '    a = 2']],
    ],
    ['of the unprompted code alone', 'a.py', [['>>> a', 'a'], ['1'], ['  a = 2', 'a = 2'], 'for b in a:', '  b']],
    ['of a whole program', 'a.py', ['# why', ['\tif a:', 'if a:'], ['\t\tb = """', '\tb = """'], ['\tc"""', 'c"""']]],
    ['of quote marks', 'a.sql', ['-- why', ['> select a', 'select a'], ['>'], ['> from t;', 'from t;'], ['> OK']]],
    [
      'of no-break spaces, which stay in a string',
      'a.py',
      [
        ['\u00A0>>>\u00A0if\u00A0a:', 'if a:'],
        ['\u00A0...\u00A0\u00A0\u00A0b = "\u00A0"', '  b = "\u00A0"'],
      ],
    ],
    [
      'before the end of a here-document',
      'a.sh',
      [
        ['  cat <<E', 'cat <<E'],
        ['   a', ' a'],
        ['  E', 'E'],
      ],
    ],
    ['is not the indent of a block', 'a.py', [['>>> for a in b:', 'for a in b:'], '    c = a', '', '    d = a']],
    ['nor of a prompted one', 'a.py', [['>>> if a:', 'if a:'], ['...   b', '  b'], '  c = 1']],
  ])('%s', check);
});

describe('continuation prompts with no first prompt', () => {
  cases([
    ['a block', 'a.py', ['def f(x):', ['...     # why', '    # why'], ['...     return x', '    return x'], ['...']]],
    ['a string', 'a.py', ['q = """select', ['... 1"""', '1"""'], ['>>> q', 'q']]],
    ['a query', 'a.py', ['spark.sql("""select', ['... 1""").show()', '1""").show()']]],
    ['IPython', 'a.py', ['a = (1 +', ['   ...: 2)', '2)']]],
    ['Scala', 'a.scala', ['val n = df.', ['     | count', 'count'], ['n: Long = 5'], 'println(n)']],
    ['Scala with leading dots', 'a.scala', ['val n = (df', ['     | .count)', '.count)']]],
    ['Hive', 'a.sql', ['select a', ['    > , b', ', b'], ['    > from t;', 'from t;'], ['OK'], ['x\ty']]],
    ['a terminal', 'a.sh', ['hdfs dfs \\', ['> -ls \\', '-ls \\'], ['> /public', '/public']]],
    ['a here-document', 'a.sh', ['cat <<EOF', ['> a', 'a'], ['> EOF', 'EOF']]],
  ])('%s', check);
});

describe('output with no prompt above it', () => {
  cases([
    ['rows', 'a.py', ['df.take(1)', ['[Row(id=1)]'], 'for r in rows: print(r)', ['1,2,Football'], ['2,2,Golf']]],
    ['pairs', 'a.scala', ['counts.foreach(println)', ['(CLOSED,7556)'], ['(ON_HOLD,3798)'], 'counts.count']],
    ['a plan', 'a.py', ['df.explain()', ['== Physical Plan =='], ['*(1) Range (0, 3, step=1)'], 'df.show()']],
    ['a 2.13 echo', 'a.scala', ['val df = f()', ['val df: org.apache.spark.sql.DataFrame = [id: int]'], 'df.show']],
    [
      'a listing',
      'a.py',
      [['hdfs dfs -ls', '$ hdfs dfs -ls'], ['Found 1 items'], ['drwxr-xr-x   - me 0 out'], 'a = 1'],
    ],
    ['a count', 'a.sh', ['wc -l < a', ['68883'], 'mytool']],
    ['a query with no semicolon', 'a.sql', ['select 1', ['+---+', ';'], ['| 1 |'], ['+---+'], 'select 2']],
    [
      'a table definition',
      'a.sql',
      ['show create table t;', ['CREATE TABLE `t`('], ['  `a` int)'], ['Time taken: 1 seconds'], 'drop table `t`;'],
    ],
    [
      'a banner',
      'a.py',
      [['pyspark'], ['Python 3.6.8 (default, Nov 16 2020)'], ['[GCC 4.8.5] on linux'], ['Any more of it'], 'a = 1'],
    ],
    ['a cell', 'a.py', [['In [1]:'], 'a = 1', 'a', ['Out[1]:'], ['1'], ['In [2]: b = 2', 'b = 2'], ['        b', 'b']]],
  ])('%s', check);
});

describe('the code that an error quotes is not run', () => {
  cases([
    [
      'IPython',
      'a.py',
      [['In [1]: a.b()'], ['-'.repeat(40)], ['NameError   Traceback (most recent'], ['----> 1 a.b()']],
    ],
    ['spark-sql', 'a.sql', [['spark-sql> select a b c;'], ['Error in query: '], ['select a b c'], ['-----------^^^']]],
  ])('%s', check);
});

describe('code amid output is kept', () => {
  it.each([
    ...[
      'other.saveAsTextFile("out")',
      'rows.x["a"]  =  1',
      'a, (b, c) = f',
      'n: int = 5',
      'del rows',
      'print rows',
      'F.col("a")',
      '[print(r) for r in rows]',
      'save(rows)',
      'rows = rows.filter(lambda r r)',
    ].map((line) => ['a.py', '>>> rows = 1\nsome output', line]),
    ...[
      'val rows: Long = rows.size',
      'val res1: Long = rows.size',
      'val rows: Long = 2',
      'import rows.rows',
      'implicit val n = 1',
      '"hdfs dfs -ls" !',
      'Seq("ls").!!',
      'Seq("a", "b")',
      'rows foreach println',
      'if (true) save()',
      'total += 1',
      '.toDF',
    ].map((line) => ['a.scala', 'scala> val rows = 1\nrows: Int = 1', line]),
    ...['create table `t` (a int);', 'FROM t', 'SELECT', 'cache table t', 'selec 1;', '(select 1)'].map((line) => [
      'a.sql',
      'hive> select 1;\nOK\n1\nTime taken: 1 seconds',
      line,
    ]),
    ...['echo done', 'out=/tmp/a', 'for f in *; do ls $f; done', './run.sh', 'mytool --all', 'sort a'].map((line) => [
      'a.sh',
      '$ ls\nretail_db',
      line,
    ]),
  ])('%s: %j, then %s', (name, session, line) => {
    expect(codeOf(name, `${session}\n${line}`).at(-1)).toBe(line);
  });

  cases([
    ['under a log line', 'a.sql', [['hive> use a;', 'use a;'], ['[INFO] Connected']]],
    ['under a warning', 'a.scala', [['scala> a b', 'a b'], ['         ^'], ['       warning: postfix']]],
    [
      'at a prompt that output ran into',
      'a.sh',
      [
        ['$ cat a', 'cat a'],
        ['no newline[me@gw01 ~]$ ls', 'ls'],
      ],
    ],
    [
      'after a progress bar',
      'a.py',
      [
        ['>>> a', 'a'],
        ['[Stage 0:>   (0 + 2) / 2]>>> b = 1', 'b = 1'],
      ],
    ],
    ['but not in a comment', 'a.scala', [['scala> a', 'a'], ['res0: Int = 1'], '/* not now', 'a.delete()', '*/']],
  ])('%s', check);
});

describe("another language's comment", () => {
  cases([
    ['in Scala', 'a.scala', [['#!/bin/bash'], 'def f = {', ["  # it's one"], '  1', '}']],
    ['in SQL', 'a.sql', [["# let's count"], 'select 1', ['# and'], 'from t;', ['// done']]],
    ['in Python', 'a.py', [['// count them'], 'a = (7', '// 2)']],
  ])('%s', check);
});

describe('another shell', () => {
  cases([
    [
      'mysql, with its banner, tables and mistakes',
      'a.sh',
      [
        ['$ mysql -u me -p retail_db'],
        ['Enter password:', "mysql '-u' 'me' '-p' 'retail_db' <<< 'use a; select a from t; select 2;'"],
        ["Type 'help;' or '\\h' for help. Type '\\c' to clear the current input statement."],
        ['Welcome to the MySQL monitor.  Commands end with ; or \\g.'],
        ['mysql> use a'],
        ['Database changed'],
        ["mysql> select a -- it's a"],
        ['    -> from t;'],
        ['+---+'],
        ['| a |'],
        ['1 row in set (0.00 sec)'],
        ['mysql> selec 1;'],
        ['ERROR 1064 (42000): You have an error in your SQL syntax;'],
        ['mysql> select 2\\G'],
        ['mysql> exit'],
        ['Bye'],
        ['$ ls', 'ls'],
      ],
    ],
    ['mysql with no prompts', 'a.sh', [['mysql -u me'], ['select 1;', "mysql '-u' 'me' <<< 'select 1;'"], 'ls -l']],
    ['mysql amid Python', 'a.py', [['MariaDB [a]> select 1;', "$ mysql <<< 'select 1;'"], ['| 1 |'], 'a = 1']],
    [
      'mysql before Hive',
      'a.sql',
      [
        ['mysql> select 1;', "$ mysql <<< 'select 1;'"],
        ['hive> use a;', 'use a;'],
      ],
    ],
    [
      'Hive after pyspark',
      'a.sh',
      [['>>> a = 1', 'a = 1'], ['>>> exit()'], ['$ hive'], ['hive> use a;', "$ 'use a;' | hive"], ['OK']],
    ],
    [
      'one whose banner has an apostrophe',
      'a.sh',
      [['$ spark-shell'], ["Using Spark's default log4j profile"], ['scala> val a = 1', 'val a = 1']],
    ],
    [
      'Beeline',
      'a.sql',
      [['$ beeline'], ['beeline> !connect jdbc:hive2://a'], ['0: jdbc:hive2://a> use a;', 'use a;']],
    ],
  ])('%s', check);
});

describe('Markdown', () => {
  cases([
    [
      'prose that begins like code',
      'a.sql',
      [
        ["Let's start."],
        ['```sql'],
        'use a',
        ['```', ';'],
        ['Select the closed orders:'],
        ['~~~'],
        'select 1;',
        ['~~~'],
      ],
    ],
    ['code outside the blocks', 'a.py', ['a = 1', ['Then:'], ['```'], 'b = 2', ['```'], 'for c in b:', '    a']],
    [
      'blocks of output',
      'a.py',
      [['```py'], 'a', ['```'], ['```text'], ['CLOSED'], ['```'], ['```'], ['7556'], ['```']],
    ],
    ['a block in a list', 'a.py', [['1. Read:'], ['   ```python'], ['   a = 1', 'a = 1'], ['   ```'], ['![a](a.png)']]],
    [
      'a block of commands',
      'a.py',
      [['```bash'], ['OUT=/tmp/a', '$ OUT=/tmp/a\ntouch $OUT'], ['touch $OUT'], ['pyspark'], 'a = f(1)', ['```']],
    ],
    ['a block of SQL', 'a.py', [['```sql'], ['use a;', "$ 'use a;' | hive"], ['```'], ['```'], 'a = 1', ['```']]],
    ['Python saved as a shell script', 'a.sh', [['Run:'], ['```python'], 'a = 1', ['```']]],
    [
      'a mysql session in two blocks',
      'a.sh',
      [
        ['```'],
        ['mysql> use a;', "mysql <<< 'use a;'"],
        ['```'],
        ['And then:'],
        ['```'],
        ['mysql> show tables;', "mysql <<< 'use a;show tables;'"],
        ['```'],
      ],
    ],
  ])('%s', check);

  it('lists the prose that it left out', () => {
    expect(prepare('a.scala', '# Title\nFirst:\n```scala\nval a = 1\n```\nDone.').notices).toMatchObject([
      { line: 1, message: 'Not run, being the text around the code: lines 1-2, 6.' },
    ]);
  });
});

it.each<[string, string[]]>([
  ['a.py', ['"""', '>>> f(', '... 1)', '```python', '+---+', '```', '"""', 'print(1)', '2', '...', 'x: int = 5']],
  [
    'a.py',
    ['a = b = 1', 'print(a)', 'a,1', 'root = a[', '    ..., 0]', 'ERROR: int = 1', 'OK = 1', 'OK', '(a', '> b)'],
  ],
  ['a.py', ['from pyspark.sql import Row', 'print(1)', 'Row(b=1, a=2)', 'text = """a', '... b"""']],
  ['a.scala', ['  val q = """a', '     | b""".stripMargin', '  val n = (1', '     | 2)', '  val res0: Long = 5']],
  ['a.scala', ['val a = ("ls"', '  #| "wc")', 'println(1)', '(1,2)', '1 to 3 foreach println']],
  ['a.sql', ['  select a', '    > 1 as', 'OK', 'from t;', "select '", '```', '# a', "';"]],
  ['a.sh', ['  echo a \\', '> out', '> log 2>&1', 'case $a in', '1|2) ls;;', 'esac', 'exit', 'ls']],
  ['a.sh', ['cat > a.md <<EOF', "It's", '```', '1,a', '```', 'EOF', 'mysql -u me < a.sql', 'hive', 'mytool']],
])('valid code is left alone: %s: %j', (name, lines) => {
  expect(prepare(name, lines.join('\n'))).toMatchObject({ steps: [{ code: lines.join('\n') }], notices: [] });
});
