import { describe, expect, it } from 'vitest';
import { prepareSources } from '../../src/engine/sources/index.js';

const prepare = (name: string, lines: string[], attached: string[] = []) =>
  prepareSources([{ name, content: lines.join('\n') }, ...attached.map((name) => ({ name, content: '', run: false }))]);

const codeOf = (name: string, lines: string[]) =>
  prepare(name, lines)
    .steps[0]!.code.replace(/\S+[hH]abits\.shell/g, 'shell')
    .split('\n')
    .map((line) => line.trimEnd());

/** Each line as pasted, and beside it the code it stands for. A line on its own stays as it is. */
type Lines = (string | [string, string])[];

describe('a pasted session', () => {
  it.each<[string, string, Lines]>([
    [
      'prompts and results',
      'a.py',
      [
        ['>>> orders = sc.textFile("/o")', 'orders = sc.textFile("/o")'],
        ['>>> for o in orders.take(2):', 'for o in orders.take(2):'],
        ['...     print(o)', '    print(o)'],
        ['... ', ''],
        ["1,2013-07-25 00:00:00.0,O'Neil (", ''],
        ['Row(id=1)', ''],
        ['datetime.date(2013, 7, 25)', ''],
        ['>>>orders.count()', 'orders.count()'],
        ['68883', ''],
      ],
    ],
    [
      'an indented session, with a string over two lines',
      'a.py',
      [
        ['    >>> q = """select', 'q = """select'],
        ['    ... 1"""', '1"""'],
      ],
    ],
    [
      'further lines with no prompt',
      'a.py',
      [
        ['>>> def f(x):', 'def f(x):'],
        '    y = x',
        '    return y',
        ['>>> a = sc.range(3) \\', 'a = sc.range(3) \\'],
        '.map(f)',
      ],
    ],
    [
      'code typed below a session',
      'a.py',
      [['>>> a = sc.range(3)', 'a = sc.range(3)'], ['PythonRDD[1] at RDD', ''], 'a.saveAsTextFile("out")', 'whatever'],
    ],
    [
      'a statement that failed and was typed again',
      'a.py',
      [
        ['>>> a = sc.rang(3', ''],
        ['  File "<stdin>", line 1', ''],
        ['    a = sc.rang(3', ''],
        ['SyntaxError: oh', ''],
        ['>>> a = 1', 'a = 1'],
      ],
    ],
    [
      'IPython',
      'a.py',
      [
        ['In [1]: if a:', 'if a:'],
        ['   ...:     b', '    b'],
        ['Out[1]: 5', ''],
        ['In [2]: !ls', 'shell("ls")'],
      ],
    ],
    [
      'a launch, a banner and the way out',
      'a.py',
      [
        ['[me@gw01 ~]$ pyspark --master yarn', ''],
        ['Python 2.7.5 (default', ''],
        ['   /__ / .__/\\_,_/_/ /_/\\_\\', ''],
        ['>>> a = 1', 'a = 1'],
        ['>>> exit()', ''],
        ['[me@gw01 ~]$ cd /data', 'shell("cd /data\\nls")'],
        ['[me@gw01 data]$ ls', ''],
        ['retail_db', ''],
      ],
    ],
    [
      'commands amid plain code',
      'a.py',
      [
        ['```python', ''],
        ['hdfs dfs -rm -r \\', 'shell("hdfs dfs -rm -r \\\\\\nout")'],
        ['out', ''],
        'a = 1',
        ['exit()', ''],
        ['hive -e "select 1;', 'shell("hive -e \\"select 1;\\nselect 2\\"")'],
        ['select 2"', ''],
      ],
    ],
    [
      'echoes of Scala 2.11 and 2.13',
      'a.scala',
      [
        ['scala> import a.b._', 'import a.b._'],
        ['import a.b._', ''],
        ['scala> val n = df.', 'val n = df.'],
        ['     | count', 'count'],
        ['n: Long = 5', ''],
        ['val n: Long = 5', ''],
        ['scala> def f(x: Int) = x', 'def f(x: Int) = x'],
        ['def f(x: Int): Int', ''],
        ['scala> df.show', 'df.show'],
        ['+---+', ''],
        ['| id|', ''],
        ['     | 1|', ''],
        ['val res1: Int = 1', ''],
        ['scala> df', 'df'],
        '  .write',
        '  .json("out")',
        ['scala> nope', ''],
        ['<console>:24: error: not found: value nope', ''],
        ['       nope', ''],
        ['scala> :quit', ''],
      ],
    ],
    [
      ':paste',
      'a.scala',
      [
        ['scala> :paste', ''],
        '// Entering paste mode (ctrl-D to finish)',
        'anything',
        '  .goes',
        '',
        ['// Exiting paste mode, now interpreting.', ''],
        ['res0: Int = 1', ''],
      ],
    ],
    [
      ':paste with no prompts',
      'a.scala',
      [[':paste', ''], 'val a = 1', ['^D', ''], [':sh ls', 'shell("ls")'], [':q', '']],
    ],
    [
      'Hive',
      'a.sql',
      [
        ['hive (default)> select *', 'select *'],
        ['              > from t;', 'from t;'],
        ['OK', ''],
        ['Time taken: 1 seconds', ''],
        ['hive> selec 1;', ''],
        ['FAILED: ParseException', ''],
        ['spark-sql> use a;', 'use a;'],
        'select 2;',
        ['hdfs dfs -ls "a;b"', String.raw`!eval $'hdfs dfs \x2dls \x22a\x3bb\x22' || true;`],
      ],
    ],
    [
      'a terminal',
      'a.sh',
      [
        ['[me@gw01 ~]$ hdfs dfs -ls \\', 'hdfs dfs -ls \\'],
        ['> /public', '/public'],
        ['Found 1 items', ''],
        ['me@gw01:~$ cat <<EOF', 'cat <<EOF'],
        '$ kept',
        'EOF',
        ['$ pwd', 'pwd'],
        ['/home/me', ''],
      ],
    ],
    [
      'a Spark shell opened in a terminal',
      'a.sh',
      [
        ['$ spark-shell', ''],
        ['scala> val a = 1', 'val a = 1'],
      ],
    ],
    [
      'an application in a package',
      'a.scala',
      [
        ['package retail.jobs', ''],
        'object Helper { def run() = 1 }',
        'object Job {',
        '  def main(args: Array[String]) {}',
        '}',
      ],
    ],
    ['a package in braces', 'a.scala', [['package retail {', ''], 'object Job extends App { "}" }', ['}', '']]],
  ])('%s', (_, name, lines) => {
    const pasted = lines.map((line) => (typeof line === 'string' ? line : line[0]));
    const code = lines.map((line) => (typeof line === 'string' ? line : line[1]));
    const call = pasted.join().includes('object Job') ? [';Job.main(Array.empty[String])'] : [];
    expect(codeOf(name, pasted)).toEqual([...code, ...call]);
  });

  it('says which lines it left out', () => {
    const { notices } = prepare('a.py', [
      '>>> a',
      '1',
      '2',
      '>>> b',
      'Traceback (most recent call last):',
      '>>> c',
      '3',
    ]);
    expect(notices).toMatchObject([
      { line: 2, message: expect.stringMatching(/printed.*lines 2-3, 7\./) },
      { line: 4, message: expect.stringMatching(/failed.*line 4\./) },
    ]);
  });
});

describe('valid code is left alone', () => {
  it.each<[string, string[]]>([
    ['a.py', ['def f():', '    """', '    >>> f()', '    1', '    hdfs dfs -ls', '    """', '    ...', '# >>> no']],
    ['a.py', ['text = "a\\', '>>> b"', "s = '''", '$ ls', '%time', "'''"]],
    [
      'a.py',
      ['hive = HiveContext(sc)', 'hive', 'head = 3', 'head -1', 'cat = 1', 'ls = [', 'pwd', ']', 'exit()', 'scratch'],
    ],
    ['a.py', ['import pyspark', 'pyspark', 'x = (7', '%2', '!= 1)', 'y = 1 \\', '%time']],
    [
      'a.scala',
      [
        'val q = """',
        'scala> 1',
        '     | select',
        'package a',
        'object A extends App',
        '"""',
        '/*',
        ':quit',
        'pyspark',
        '*/',
      ],
    ],
    ['a.scala', [`val quote = '"'`, 'def f(ls: Int) = {', '  ls -1', '}', '!true', 'val c = $"a"']],
    ['a.scala', ['object Job { def main(args: Array[String]) = () }', 'Job.main(Array("x"))']],
    ['a.scala', ['object Job { def main(args: Array[String]) = () }', 'import Job._', 'main(null)']],
    ['a.scala', ['class Job { def main(args: Array[String]) = () }', 'object A { class B { def main() = 1 } }']],
    [
      'a.sql',
      ['select', 'pwd', ',', 'hive', "from t where a = '", 'hive> 1', "' and b", '  > 2;', '!ls;', 'dfs -ls /;'],
    ],
    ['a.sh', ['pyspark <<EOF', '>>> 1', 'EOF', 'echo "', '$ a', '"', '> empty', 'exit']],
  ])('%s: %j', (name, lines) => {
    expect(prepare(name, lines)).toMatchObject({ steps: [{ code: lines.join('\n'), launchOptions: [] }], notices: [] });
  });
});

describe('a launch line', () => {
  it.each<[string[], string[]]>([
    [
      ['pyspark2 --master yarn \\', '  --conf "a=b c" # why'],
      ['--master', 'yarn', '--conf', 'a=b c'],
    ],
    [
      ['export SPARK_MAJOR_VERSION=2', "$ pyspark --name 'My job'"],
      ['--name', 'My job'],
    ],
    [['SPARK_MAJOR_VERSION=2 ./bin/pyspark --conf p=$(( RANDOM % 9 ));'], ['--conf', 'p=$(( RANDOM % 9 ))']],
    [['spark-submit --num-executors 2 a.py 2014 > log'], ['--num-executors', '2', 'a.py', '2014']],
    [['# pyspark --master yarn'], []],
  ])('%j gives its options', (lines, options) => {
    const [step] = prepare('a.py', [...lines, 'x = 1']).steps;
    expect(step?.launchOptions).toEqual(options);
    expect(step?.code).not.toMatch(/shell\(.*spark-|^pyspark/);
  });

  it.each(['spark-submit --master yarn job.py', 'spark-sql -e "select 1"'])('%s is a command to run', (line) => {
    expect(prepare('a.py', [line], ['job.py']).steps[0]).toMatchObject({
      code: expect.stringMatching(/shell\(/),
      launchOptions: [],
    });
  });
});
