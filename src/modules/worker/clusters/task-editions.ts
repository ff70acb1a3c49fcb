import { promisify } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import zlib from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type DataSets, digestOfInputs, outputFolders, personalEditions } from '../../../bank/index.js';
import type { PlacedInput, Problem } from '../../../bank/types.js';
import { remake, type SatEdition, UNFAIR_EDITION } from '../../../judge/index.js';
import { UsageError } from '../../../settings.js';
import type { Cluster } from '../../clusters/cluster.entity.js';
import { log } from '../../common/log.js';
import { SharedData } from '../../data/shared-data.js';
import { Exam, ExamTask } from '../../exams/exam.entity.js';
import { TaskEdition } from '../../exams/task-edition.entity.js';
import { ProblemsService } from '../../problems/problems.service.js';
import type { Tenure } from './tenure.js';

const [deflate, inflate] = [promisify(zlib.deflateRaw), promisify(zlib.inflateRaw)];

/** A problem, and its inputs in the edition that a cluster is to get. */
export interface Furnishing {
  problem: Problem;
  inputs: PlacedInput[];
}

export interface MadeTask extends Furnishing {
  kept: TaskEdition;
}

/** Makes the personal edition of an exam on a cluster, and keeps what it takes to grade on it anywhere, at any time. */
@Injectable()
export class TaskEditions {
  constructor(
    private readonly database: DataSource,
    private readonly data: SharedData,
    private readonly problems: ProblemsService,
  ) {}

  /** For a cluster that is empty. The same exam gets the same edition each time. */
  async make(examId: string): Promise<MadeTask[]> {
    const { manager } = this.database;
    const started = performance.now();
    const where = { examId };
    const tasks = await manager.find(ExamTask, { where, relations: { version: true }, order: { number: 'ASC' } });
    const problems = await Promise.all(tasks.map(({ problemVersionId }) => this.problems.load(problemVersionId)));
    // Its own solutions failed on other data when it was proven, so a right answer might too.
    const fixed = problems.filter((_, at) =>
      tasks[at]!.version.warnings.some((text) => text.startsWith(UNFAIR_EDITION)),
    );
    const editions = await personalEditions(await this.dataOf(examId), problems, { sitting: examId, fixed });

    log.info({ examId, ms: Math.round(performance.now() - started) }, "An exam's edition is made");
    return Promise.all(
      editions.map(async (edition, at) => {
        const [{ number, problemVersionId }, problem] = [tasks[at]!, problems[at]!];
        const kept = {
          ...{ examId, number, problemVersionId },
          recipe: edition.recipe ?? null,
          inputsDigest: digestOfInputs(edition),
          outputFolders: outputFolders(problem),
          packedRows: await deflate(serialize(edition.key.outputs.map(({ rows }) => rows)), { level: 1 }),
        };
        return { problem, inputs: edition.inputs, kept };
      }),
    );
  }

  /** Together with the word that the cluster is furnished, so that what is kept is what its lab laid out. */
  keep(tasks: MadeTask[], tenure: Tenure, furnished: Partial<Cluster>): Promise<void> {
    return this.database.transaction(async (manager) => {
      await tenure.update(furnished, manager);
      for (const { kept } of tasks) await manager.upsert(TaskEdition, kept, ['examId', 'number']);
    });
  }

  /** One task's inputs, to be laid out afresh. */
  async inputsOf(examId: string, problemVersionId: string): Promise<PlacedInput[]> {
    const edition = await remake(await this.find({ examId, problemVersionId }));
    if (edition) return edition.inputs;
    throw new UsageError('The server has been upgraded since these inputs were made. Only a reset can restore them.');
  }

  async find(task: { examId: string } & ({ number: number } | { problemVersionId: string })): Promise<SatEdition> {
    const kept = await this.database.manager.findOneByOrFail(TaskEdition, task);
    return {
      data: await this.dataOf(task.examId),
      problem: await this.problems.load(kept.problemVersionId),
      recipe: kept.recipe,
      inputsDigest: kept.inputsDigest,
      rows: deserialize(await inflate(kept.packedRows)) as SatEdition['rows'],
    };
  }

  private async dataOf(examId: string): Promise<DataSets> {
    return this.data.kept((await this.database.manager.findOneByOrFail(Exam, { id: examId })).dataDigest);
  }
}
