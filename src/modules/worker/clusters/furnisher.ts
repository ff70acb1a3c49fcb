import { Injectable } from '@nestjs/common';
import { dataSetsProblem } from '../../../bank/index.js';
import type { Problem } from '../../../bank/types.js';
import type { InputPlace, LiveCluster, OnConflict } from '../../../engine/cluster/types.js';
import { bringsOwnCluster, inputPlaces } from '../../../judge/index.js';
import type { AddedProblem, Cluster } from '../../clusters/cluster.entity.js';
import type { AddedView } from '../../clusters/cluster.schemas.js';
import { SharedData } from '../../data/shared-data.js';
import { Embargo } from '../../problems/embargo.js';
import { ProblemsService } from '../../problems/problems.service.js';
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
    private readonly embargo: Embargo,
  ) {}

  /** A learner's own cluster has every data set, and gets them anew after an import. An exam's has its tasks' inputs. */
  async furnish(held: Held): Promise<void> {
    const { record, live, tenure } = held;
    if (record.problems.some(({ ownCluster }) => ownCluster)) await live.admitLaunches();
    await this.data.sync();
    const dataDigest = await this.data.sets.digest();
    if (record.examId ? record.dataDigest !== null : record.dataDigest === dataDigest) return;

    record.problems = [];
    if (record.examId) {
      const tasks = (await this.embargo.tasksOf(record.userId)).filter(({ examId }) => examId === record.examId);
      for (const { versionId } of tasks) await this.layOut(held, await this.problems.load(versionId), 'skip');
    } else {
      await live.add(await inputPlaces(this.data.sets, dataSetsProblem()), 'skip');
    }
    await tenure.update({ dataDigest, problems: record.problems });
    record.dataDigest = dataDigest;
  }

  /** A problem that was added before is left as it is, since its task may be to change its inputs. */
  async addProblem(held: Held, versionId: string, replace: boolean): Promise<AddedView> {
    await this.furnish(held);
    const problem = await this.problems.load(versionId);
    const isAdded = held.record.problems.some(({ slug, digest }) => slug === problem.slug && digest === problem.digest);
    if (isAdded && !replace) return { added: true, conflicts: [] };
    const outcome = await this.layOut(held, problem, replace ? 'replace' : 'stop');
    await held.tenure.update({ problems: held.record.problems });
    return outcome;
  }

  private async layOut({ record, live }: Held, problem: Problem, onConflict: OnConflict): Promise<AddedView> {
    const places = await inputPlaces(this.data.sets, problem);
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
