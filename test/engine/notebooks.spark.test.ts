import { describe, expect, it } from 'vitest';
import { useLabs } from '../support/labs.js';
import { notebookOf, pngSize } from '../support/notebooks.js';

const lab = useLabs();
const runCells = async (...cells: string[]) => (await lab.run({ 'a.ipynb': notebookOf(cells) })).run;

describe('tables and charts in a run', () => {
  it('loads nothing of them for a program that shows none', async () => {
    const loaded = 'sorted({"IPython", "matplotlib", "psutil"} & set(sys.modules))';
    const { run } = await lab.run({
      'a.py': `import sys, findspark\nfindspark.init()\ndisplay("a")\nspark.range(1).filter("id = 0").count()\n${loaded}`,
    });
    expect(run).toMatchObject({ status: 'ok', stdout: 'a\n1\n[]\n', stderr: '', error: null, notices: [] });
    expect(run).not.toHaveProperty('displays');
  });

  it('shows them in order, and writes no file for them', async () => {
    const { run, written } = await lab.run({
      'a.py': `
import matplotlib.pyplot as plt, seaborn as sns
frame = spark.createDataFrame([("<b>", 2), (None, 1)], "status string, n int")
display(frame)
_ = sns.barplot(frame.toPandas(), x="status", y="n").set_title("By status")
plt.show()
display(frame.toPandas())
_ = frame.toPandas().plot(figsize=(2, 2))`,
    });
    expect(run).toMatchObject({ status: 'ok', stderr: '', notices: [] });
    const [table, bars, pandas, lines, ...others] = run.displays!.map(({ data }) => data);
    expect(table['text/html']).toContain('<th>n <small>int</small></th></tr></thead><tbody><tr><td>&lt;b&gt;</td>');
    expect(run.stdout).toContain('|status|  n|\n+------+---+\n|   <b>|  2|\n');
    expect(bars['text/plain']).toBe('By status');
    expect(pngSize(bars['image/png'])![0]).toBeGreaterThan(500);
    expect(pandas['text/html']).toContain('<th>status</th>');
    expect(pngSize(lines['image/png'])![0]).toBeLessThan(300);
    expect(others).toEqual([]);
    expect(written.entries.map(({ path }) => path)).toEqual([]);
  });

  it('goes on after a chart or a table that fails, but not after other errors', async () => {
    const run = await runCells(
      'import seaborn as sns, matplotlib.pyplot as plt\nplt.style.use("seaborn")',
      'axes = sns.barplot([1], [2], [3])\naxes.set_title("a")\nsns.factorplot()',
      'spark.range(1).selectExpr("assert_true(id > 0)")',
      'from IPython.display import HTML\nfor _ in range(41): display(HTML("<i>a</i>"))',
      'sns.histplot(spark.table("missing").toPandas())',
    );
    expect(run.notices.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      expect.stringMatching(/^2: Cell 1: A chart was not drawn. OSError: 'seaborn' is not/),
      expect.stringMatching(/^1: Cell 2: A chart was not drawn. TypeError: barplot/),
      expect.stringMatching(/^3: Cell 2: A chart was not drawn. AttributeError: .*factorplot/),
      expect.stringMatching(/^1: Cell 3: The rows could not be shown.*is not true/s),
      'null: Tables and charts left out: 1. A run shows up to 40, of 2 MB together.',
    ]);
    expect(run.error).toMatchObject({ cell: 5, line: 1, message: expect.stringContaining('missing') });
  });
});

describe('IPython', () => {
  it('runs magics, and goes on after those that cannot work here', async () => {
    const run = await runCells(
      '%load_ext sparkmagic.magics\n%matplotlib notebook\n%nothing\n%config Completer.use_jedi = False',
      '%%writefile more.py\ncount = spark.range(3).count()',
      '%run more.py\n%timeit -n 5 text = "a  b"\nprint(count, text)',
      '%%bash\nfor count in 7; do echo $count; done; false',
      'names = !echo one; echo two\n!echo {names[1]} $count | awk \'{print $1 "-" $2}\'',
      '%%unknown\nprint("body")',
      '%%capture\nprint("hidden"); kept = 5',
      '%mkdir sub\n%cd -q sub\n%pwd',
      'kept + 1;',
      'exit()',
      'print("never")',
    );
    expect(run.error, run.stderr).toBeNull();
    expect(run.stdout.replace(/^(CPU times|Wall time).*\n/gm, '')).toBe(
      "Writing more.py\n3 a  b\n7\ntwo-3\nbody\n'/home/learner/sub'\n",
    );
    expect(run.notices.map(({ line, message }) => `${line}: ${message.split('.')[0]}`)).toEqual([
      '1: Cell 1: %load_ext did nothing',
      '3: Cell 1: %nothing did nothing',
      '1: Cell 6: %%unknown does nothing here, and the cell ran as Python',
    ]);
  });

  it.each([
    ['under a magic', ['x = 1', '\n%%time\ny = 2\ny / 0'], { cell: 2, line: 4 }, 'ZeroDivisionError'],
    ['that is captured', ['%%capture\ny = 2\ny / 0', 'print(1)'], { cell: 1, line: 3 }, 'ZeroDivisionError'],
    ['of syntax', ['x = 1', '\n\n%time x\nif x'], { cell: 2, line: 4 }, 'SyntaxError'],
    ['in a worker', ['\ndef f(n):\n  return n.no', 'sc.range(1).map(f).count()'], { cell: 1, line: 3 }, "'no'"],
    ['in a script', ['%%writefile b.py\n\n1 / 0', '%run b.py'], { file: 'b.py', line: 2 }, 'ZeroDivisionError'],
  ])('places an error %s', async (_, cells, place, message) => {
    expect((await runCells(...cells)).error).toMatchObject({ ...place, message: expect.stringContaining(message) });
  });

  it("serves a script's magics, and leaves its names alone", async () => {
    const { run } = await lab.run({ 'a.py': 'Out = 1\n%time y = Out + 1\n%sql select 3 as n\nprint(Out, y)' });
    expect(run.stdout, run.stderr).toMatch(/Wall time.*\| +3\|.*\n1 2\n$/s);
  });
});
