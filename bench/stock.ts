// What a learner has without Sparring: the same Spark through its own launchers, with default settings, on local files.
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import type { FileInput, LabInput } from '../src/engine/types.js';
import type { Toolchain } from '../src/engine/toolchain/index.js';
import { runProgram } from '../src/engine/toolchain/programs.js';
import { timed } from './figures.js';
import type { Source } from './solutions.js';

const SESSION =
  'from pyspark.sql import SparkSession\nspark = SparkSession.builder.getOrCreate()\nsc = spark.sparkContext\n';

const LAUNCHERS: Record<string, { command: string[]; wrap: (code: string) => string }> = {
  '.py': { command: ['spark-submit'], wrap: (code) => SESSION + code },
  // One block, because the shell takes a line that starts with a dot for a new statement.
  '.scala': { command: ['spark-shell', '-I'], wrap: (code) => `{\n${code}\n}\nSystem.exit(0)\n` },
  '.sql': { command: ['spark-sql', '-f'], wrap: (code) => code },
};

const COMPARE = `
import time
from pyspark.testing import assertDataFrameEqual
schema = "id int, order_id int, product_id int, quantity int, subtotal float, price float"
for _ in range(4):
    started = time.perf_counter()
    assertDataFrameEqual(*(spark.read.csv("/public/retail_db/order_items", schema) for _ in range(2)))
    print("compared in", (time.perf_counter() - started) * 1000)
`;

export class StockSpark {
  constructor(
    private readonly toolchain: Toolchain,
    private readonly root: string,
  ) {}

  async place(inputs: LabInput[]): Promise<void> {
    for (const { path, bytes } of inputs.filter((input): input is FileInput => input.kind === 'file')) {
      await mkdir(dirname(join(this.root, path)), { recursive: true });
      await writeFile(join(this.root, path), bytes);
    }
  }

  async timeSolution(source: Source): Promise<number> {
    const { milliseconds, value: printed } = await timed(() => this.launch(source));
    const written = await readdir(join(this.root, 'user/learner/daily_revenue_avro')).catch(() => []);
    if (written.length === 0) throw new Error(`Stock Spark wrote nothing for ${source.name}:\n${printed}`);
    return milliseconds;
  }

  /** `assertDataFrameEqual` on the order items, without the first round, which warms Spark. */
  async timeComparisons(): Promise<number[]> {
    const printed = await this.launch({ name: 'compare.py', content: COMPARE });
    return [...printed.matchAll(/compared in ([\d.]+)/g)].slice(1).map((match) => Number(match[1]));
  }

  /** The command that starts one of Spark's own launchers. */
  async launcher(program: string): Promise<{ command: string[]; env: NodeJS.ProcessEnv }> {
    const { java, python, spark, jars, pythonPackages } = this.toolchain;
    const avro = (await readdir(jars)).find((jar) => jar.startsWith('spark-avro')) ?? '';
    const env = {
      ...process.env,
      JAVA_HOME: java.home,
      SPARK_HOME: spark,
      SPARK_LOCAL_IP: '127.0.0.1',
      PYSPARK_PYTHON: python.executable,
      PYTHONPATH: pythonPackages,
    };
    return { command: ['bash', join(spark, 'bin', program), '--master', 'local[2]', '--jars', join(jars, avro)], env };
  }

  private async launch({ name, content }: Source): Promise<string> {
    const { command, wrap } = LAUNCHERS[extname(name)] as (typeof LAUNCHERS)[string];
    const [program = '', ...flags] = command;
    const work = join(this.root, 'user');
    await rm(work, { recursive: true, force: true });
    await mkdir(work);
    await writeFile(join(work, name), wrap(content.replace(/\/(public|data|user)\//g, `${this.root}$&`)));

    const {
      command: [bash = '', ...options],
      env,
    } = await this.launcher(program);
    return runProgram(bash, [...options, ...flags, name], { env, cwd: work });
  }
}
