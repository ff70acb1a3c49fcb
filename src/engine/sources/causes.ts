/** A real error, with the line that it points at. */
interface Failure {
  message: string;
  line: string;
  /** The line with its strings and comments hidden. */
  masked: string;
}

/** Returns one line that says what to write, when it knows the cause. */
type Cause = (failure: Failure) => string | undefined;

const STRAY_CHARACTERS: [RegExp, string][] = [
  [/[“”„‘’]/, `has a curly quote, as word processors and web pages make them. Type straight quotes: " or '.`],
  [/[–—−]/, 'has a long dash, as word processors and web pages make them. Type a plain hyphen: -.'],
  [/[\u00A0\u200B\uFEFF]/, 'has a no-break or zero-width space, as copied from a web page. Type the spaces again.'],
];

export function strayCharacter(code: string): string | undefined {
  const found = STRAY_CHARACTERS.find(([pattern]) => pattern.test(code));
  return found && `This line ${found[1]}`;
}

/** SQL in a string is code too, but only Spark's parser can tell: it quotes the character that it stopped at. */
const strayCharacters: Cause = ({ message, masked }) =>
  strayCharacter(masked) ?? strayCharacter(/Syntax error at or near '(.)/.exec(message)?.[1] ?? '');

const PYTHON_2_SYNTAX: [RegExp, string][] = [
  [/\bprint +[^\s(=]|\bprint"/, 'Write print(x), with brackets.'],
  [
    /\blambda *\(|\blambda [\w, ]{1,80}, *\(/,
    'A lambda cannot unpack a tuple: write lambda kv: kv[0] for lambda (k, v): k.',
  ],
  [/\bdef \w+\(([\w, ]{1,80}, *)?\(/, 'A function cannot unpack a tuple in its parameters: unpack it in the body.'],
  [/\bexcept [\w.]+ *, *\w+ *:/, 'Write except Error as e.'],
  [/<>/, 'Write != for <>.'],
  [/\b\d+L\b/, 'Leave the L off a whole number.'],
  [/\bur"/, 'Write r"…" for ur"…".'],
];

const PYTHON_2_NAMES: [RegExp, string][] = [
  [/name 'xrange' is not defined/, 'Write range for xrange.'],
  [/name '(unicode|basestring)' is not defined/, 'Write str for unicode and basestring.'],
  [/name 'long' is not defined/, 'Write int for long.'],
  [/name 'reduce' is not defined/, 'Add: from functools import reduce.'],
  [/no attribute 'iter(items|keys|values)'/, 'Write items(), keys() or values().'],
  [/no attribute 'has_key'/, 'Write key in d for d.has_key(key).'],
  [/'cmp' is an invalid keyword|keyword argument 'cmp'|name 'cmp' is not defined/, 'Sort with key= in place of cmp.'],
  [/'(map|filter|zip)' object is not subscriptable/, 'Put list(…) around map, filter or zip.'],
];

const python2: Cause = ({ message, masked }) => {
  const found = message.includes('SyntaxError')
    ? PYTHON_2_SYNTAX.find(([pattern]) => pattern.test(masked))
    : PYTHON_2_NAMES.find(([pattern]) => pattern.test(message));
  return found && `This is Python 2, and the lab runs Python 3. ${found[1]}`;
};

const when =
  (symptom: RegExp, advice: string, code = /^/): Cause =>
  ({ message, line }) =>
    symptom.test(message) && code.test(line) ? advice : undefined;

const CAUSES: Cause[] = [
  strayCharacters,
  python2,
  when(
    /value (\w+ByKey|saveAs\w+File|sortBy|\w+Values) is not a member of \S*\.(Dataset|DataFrame)/,
    'Only an RDD has this method. Write df.rdd.map(…), or put .rdd before it.',
  ),
  when(
    /value (save|write) is not a member of \S*\.RDD|RDD' object has no attribute '(save|write)'/,
    'An RDD is saved by saveAsTextFile. For other formats, call toDF() and then write.',
  ),
  when(/^JdbcSQL/, 'The MySQL tables can only be read. Write the result to HDFS or Hive.', /\.(write|save)\b/),
  when(
    /not exist|No such file|Permission denied/,
    'After hdfs:// comes a host name. For a path alone, write three slashes: hdfs:///.',
    /hdfs:\/\/(user|public|apps|tmp|data)\//,
  ),
  when(/LOAD DATA input path does not exist/, 'LOAD DATA LOCAL reads the local disk. Without LOCAL, it reads HDFS.'),
  when(/bytes-like object is required/, 'toDebugString() gives bytes in Python 3. Add .decode().', /toDebugString/),
  when(
    /requires window to be ordered|WINDOW_FUNCTION_FRAME_NOT_ORDERED/,
    'Hive ranks without an order, but Spark does not. Add ORDER BY to the window.',
  ),
  when(/\bbreakOut\b/, 'Scala 2.13 has no breakOut. Leave it out, and end with .toMap, .toList or the like.'),
  when(
    /streaming\.(flume|kafka)|(flume|kafka\w*) is not a member/,
    'Flume and Kafka are not offered: they left the exam. Read the input with Spark.',
  ),
  when(
    /SyntaxError|IndentationError/,
    'In Python a line cannot start with a dot. End the line above with \\, or put brackets around the whole chain.',
    /^\s*\.[A-Za-z]/,
  ),
];

export function causeOf(failure: Failure): string | undefined {
  return CAUSES.map((cause) => cause(failure)).find((advice) => advice !== undefined);
}
