import { Injectable } from '@nestjs/common';
import { dataSetsProblem } from '../../../bank/index.js';
import type { InputPlace, LiveCluster, OnConflict } from '../../../engine/cluster/types.js';
import { bringsOwnCluster, inputPlaces } from '../../../judge/index.js';
import type { AddedProblem, Cluster } from '../../clusters/cluster.entity.js';
import type { AddedView } from '../../clusters/cluster.schemas.js';
import { SharedData } from '../../data/shared-data.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { type Furnishing, type MadeTask, TaskEditions } from './task-editions.js';
import type { Tenure } from './tenure.js';

/** A cluster in one of this worker's labs. */
export interface Held {
  record: Pick<Cluster, 'id' | 'userId' | 'examId' | 'problems' | 'dataDigest'>;
  live: LiveCluster;
  tenure: Tenure;
}

const nameOf = ({ kind, path }: InputPlace): string => `${kind}:${path}/`;

const overlap = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);

/** Gives a cluster its inputs, and remembers whose they are. */
@Injectable()
export class Furnisher {
  constructor(
    private readonly data: SharedData,
    private readonly problems: ProblemsService,
    private readonly editions: TaskEditions,
  ) {}

  /** Begins to make the inputs of an exam that has none yet, so that this can go on while its lab starts. */
  prepare({ examId, dataDigest }: Held['record']): Promise<MadeTask[]> | undefined {
    const tasks = examId && dataDigest === null ? this.editions.make(examId) : undefined;
    // `furnish` meets the failure, unless the lab fails first.
    tasks?.catch(() => undefined);
    return tasks;
  }

  /** A learner's own cluster has every data set, and gets them anew after an import. An exam's has its tasks' inputs. */
  async furnish(held: Held, tasks = this.prepare(held.record)): Promise<void> {
    const { record, live, tenure } = held;
    if (record.problems.some(({ ownCluster }) => ownCluster)) await live.admitLaunches();
    await this.data.sync();
    const dataDigest = await this.data.sets.digest();
    if (record.examId ? record.dataDigest !== null : record.dataDigest === dataDigest) return;

    record.problems = [];
    if (tasks) {
      for (const task of await tasks) await this.layOut(held, task, 'skip');
    } else {
      const dataSets = dataSetsProblem();
      await live.add(inputPlaces(dataSets, await this.data.sets.inputs(dataSets)), 'skip');
    }
    await this.editions.keep((await tasks) ?? [], tenure, { dataDigest, problems: record.problems });
    record.dataDigest = dataDigest;
  }

  /** A problem that was added before is left as it is, since its task may be to change its inputs. */
  async addProblem(held: Held, versionId: string, replace: boolean): Promise<AddedView> {
    await this.furnish(held);
    const problem = await this.problems.load(versionId);
    const isAdded = held.record.problems.some(({ slug, digest }) => slug === problem.slug && digest === problem.digest);
    if (isAdded && !replace) return { added: true, conflicts: [] };
    const { examId } = held.record;
    const inputs = await (examId ? this.editions.inputsOf(examId, versionId) : this.data.sets.inputs(problem));
    const outcome = await this.layOut(held, { problem, inputs }, replace ? 'replace' : 'stop');
    await held.tenure.update({ problems: held.record.problems });
    return outcome;
  }

  private async layOut(
    { record, live }: Held,
    { problem, inputs }: Furnishing,
    onConflict: OnConflict,
  ): Promise<AddedView> {
    const places = inputPlaces(problem, inputs);
    const { conflicts, laidOut } = await live.add(places, onConflict);
    if (onConflict === 'stop' && conflicts.length > 0) return { added: false, conflicts };

    const { slug, digest } = problem;
    const isDisplaced = (other: AddedProblem): boolean =>
      other.slug === slug || other.places.some((place) => laidOut.some((ours) => overlap(place, nameOf(ours))));
    const ownCluster = await bringsOwnCluster(problem);
    if (ownCluster) await live.admitLaunches();
    const added = { slug, digest, places: places.map(nameOf), at: Date.now(), ownCluster };
    record.problems = [...record.problems.filter((other) => !isDisplaced(other)), added];
    return { added: true, conflicts: [] };
  }
}
