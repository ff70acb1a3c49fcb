import { join } from 'node:path';
import type { AnswerKey, ExpectedOutput } from '../grader/types.js';
import { keyOf } from './answer-key.js';
import { auditProblem } from './audit.js';
import type { BuiltInput, Compute, Job, Tasks } from './build/job.js';
import { build } from './build/pool.js';
import { Cache } from './cache.js';
import { type Edition, EditionFile, editionOf, unpackBundle } from './data/edition.js';
import { RETAIL_TABLES } from './data/tables.js';
import { Editions } from './editions.js';
import { mistakeIn } from './errors.js';
import { fingerprint } from './problem/dependencies.js';
import { renderStatement } from './statement/index.js';
import type { Audit, DataStatus, InputPreview, PlacedInput, Problem, SameRows } from './types.js';
import { SecretFile } from './unseen/secret.js';

const MAX_INPUTS_MIB = 128;

/** The data sets of one home, and everything that is computed from them for a problem. */
export class DataSets {
  readonly secret: SecretFile;
  private cache: Cache;
  private editionFile: EditionFile;
  private fixedEdition?: Edition;

  constructor(
    private readonly home: string,
    private readonly limits: { querySeconds?: number } = {},
  ) {
    this.cache = new Cache(join(home, 'data/cache'));
    this.secret = new SecretFile(join(home, 'data/unseen.secret'));
    this.editionFile = new EditionFile(join(home, 'data/retail_db.json.gz'));
  }

  /** These data sets as they are now. Inputs and an answer key taken from it agree even if an import comes between. */
  async pinned(): Promise<DataSets> {
    return this.fixedAt(await this.edition());
  }

  /** The data sets as they were when `exportImported` gave this, whatever is installed now. */
  asOf(bundle: Uint8Array | null): DataSets {
    return this.fixedAt(editionOf(bundle));
  }

  async digest(): Promise<string> {
    return (await this.edition()).digest;
  }

  async status(): Promise<DataStatus> {
    const { digest, bundle } = await this.edition();
    const imported = bundle && unpackBundle(bundle);
    const tables = RETAIL_TABLES.map(({ name, generate }) => {
      const usualRows = generate().length;
      return { name, rows: imported?.[name]?.rows ?? usualRows, usualRows };
    });
    return { source: imported ? 'imported' : 'generated', digest, tables };
  }

  async exportImported(): Promise<Uint8Array | null> {
    return (await this.edition()).bundle;
  }

  /** Takes what `readRetailDb` or `exportImported` gave. Null goes back to the generated data. */
  install(bundle: Uint8Array | null): Promise<void> {
    return this.editionFile.write(bundle);
  }

  async answerKey(problem: Problem, { shuffled = false } = {}): Promise<AnswerKey> {
    return keyOf(problem, await this.outputs(problem, { shuffled }));
  }

  async inputs(problem: Problem): Promise<PlacedInput[]> {
    return (await this.builtInputs(problem)).flatMap(({ placed }) => placed);
  }

  /** The installed edition of a problem's data, and the way to its unseen ones. An import changes none of them. */
  async editions(problem: Problem): Promise<Editions> {
    const data = await this.pinned();
    const [key, built, secret] = await Promise.all([
      data.answerKey(problem),
      data.builtInputs(problem),
      this.secret.read(),
    ]);
    const largestInputRows = Math.max(...built.map(({ preview }) => preview.rowCount), 1);
    const compute: Compute = (kind, given) => data.compute(kind, given, problem);
    return new Editions(
      problem,
      { key, inputs: built.flatMap(({ placed }) => placed) },
      { secret, largestInputRows, compute },
    );
  }

  /** Kept apart from the inputs, so that showing a statement does not load their bytes. */
  async previews(problem: Problem): Promise<InputPreview[]> {
    const data = await this.pinned();
    const key = ['previews', await data.digest(), problem.digest];
    return this.cache.value(key, async () => (await data.builtInputs(problem)).map(({ preview }) => preview));
  }

  /** Markdown: the scenario, then the inputs and every requirement. */
  async statement(problem: Problem): Promise<string> {
    return renderStatement(problem, await this.previews(problem));
  }

  /** All that can be proven about a problem without Spark. */
  async audit(problem: Problem, sameRows: SameRows): Promise<Audit> {
    const data = await this.pinned();
    const doubts = new Set((await data.builtInputs(problem)).flatMap(({ warnings }) => warnings));
    const editions = await data.editions(problem);
    const { outputs } = editions.installed.key;
    const unseenOutputs = async () => (await editions.whole()).edition?.key.outputs ?? outputs;
    const otherAnswers = outputs.length > 0 ? await data.run('otherAnswers', null, problem) : [];
    const audit = await auditProblem(problem, { outputs, unseenOutputs, otherAnswers }, sameRows);
    return { ...audit, warnings: [...doubts, ...audit.warnings] };
  }

  /** Past the cache, which an edition that only one learner gets would crowd. */
  async run<Kind extends keyof Tasks>(
    kind: Kind,
    given: Job<Kind>['given'],
    problem: Problem,
  ): Promise<Tasks[Kind]['result']> {
    const job = { kind, given, problem, edition: await this.edition(), cacheFolder: this.cache.folder };
    return build(job, this.limits.querySeconds);
  }

  private fixedAt(edition: Edition): DataSets {
    const copy = new DataSets(this.home, this.limits);
    copy.cache = this.cache;
    copy.editionFile = this.editionFile;
    copy.fixedEdition = edition;
    return copy;
  }

  private async edition(): Promise<Edition> {
    return this.fixedEdition ?? this.editionFile.read();
  }

  private async compute<Kind extends keyof Tasks>(
    kind: Kind,
    given: Job<Kind>['given'],
    problem: Problem,
  ): Promise<Tasks[Kind]['result']> {
    const data = await this.pinned();
    const key = [kind, await data.digest(), problem.digest, JSON.stringify(given)];
    return this.cache.value(key, () => data.run(kind, given, problem));
  }

  private async outputs(problem: Problem, given: Job<'outputs'>['given']): Promise<ExpectedOutput[]> {
    return problem.outputs.length > 0 ? this.compute('outputs', given, problem) : [];
  }

  private async builtInputs(problem: Problem): Promise<BuiltInput[]> {
    const data = await this.pinned();
    const built: BuiltInput[] = [];
    let bytes = 0;
    for (const [index, input] of problem.inputs.entries()) {
      const key = ['input', await data.digest(), fingerprint(problem, input)];
      const one = await this.cache.value(key, () => data.run('input', { index }, problem));
      for (const part of one.placed) bytes += 'bytes' in part ? part.bytes.length : 'csv' in part ? part.csv.length : 0;
      if (bytes > MAX_INPUTS_MIB * 2 ** 20) {
        throw mistakeIn({ file: 'problem.yaml' }, `The inputs come to more than ${MAX_INPUTS_MIB} MiB.`);
      }
      built.push(one);
    }
    return built;
  }
}
