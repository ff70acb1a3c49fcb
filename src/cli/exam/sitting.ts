import { randomUUID } from 'node:crypto';
import type { SourceFile } from '../../engine/types.js';
import type { ExamView, NewExam, Review, TaskView } from '../../modules/exams/exam.schemas.js';
import type { RunView, SubmissionView } from '../../modules/submissions/submission.schemas.js';
import { UsageError } from '../../settings.js';
import { type Client, Refusal } from '../client.js';
import { toUpload } from '../remote.js';

const WAIT_SECONDS = 30;
const ENDED = 409;

/** A learner's exam on a server. Nothing is kept on this computer, so they can go on from another. */
export class Sitting {
  private constructor(
    private readonly client: Client,
    public exam: ExamView,
  ) {}

  static async start(client: Client, body: NewExam): Promise<Sitting> {
    return new Sitting(client, await client.request<ExamView>('POST', '/exams', { body }));
  }

  static async latest(client: Client): Promise<Sitting> {
    const [latest] = (await client.get<{ items: { id: string }[] }>('/exams?limit=1')).items;
    if (!latest) throw new UsageError('You have no exam. Begin one with "sparring exam start".');
    return new Sitting(client, await client.get<ExamView>(`/exams/${latest.id}`));
  }

  /** From now on the time counts towards this task, if there is any left. */
  async open(number: number): Promise<TaskView> {
    await this.client.request('POST', this.path(`/tasks/${number}/visit`)).catch((error: unknown) => {
      if (!(error instanceof Refusal && error.status === ENDED)) throw error;
    });
    return this.client.get(this.path(`/tasks/${number}`));
  }

  async run(number: number, files: SourceFile[]): Promise<RunView> {
    const { problem } = await this.open(number);
    const { id } = await this.post('/runs', { problem, files: files.map(toUpload) });
    return this.onceEnded<RunView>(`/runs/${id}`);
  }

  submit(number: number, files: SourceFile[]): Promise<{ id: string }> {
    return this.post(this.path(`/tasks/${number}/submissions`), { files: files.map(toUpload) });
  }

  submission(id: string): Promise<SubmissionView> {
    return this.onceEnded(`/submissions/${id}`);
  }

  async flag(number: number, flagged: boolean): Promise<void> {
    await this.client.request('PUT', this.path(`/tasks/${number}/flag`), { body: { flagged } });
    this.exam = await this.client.get(this.path());
  }

  /** Resolves once there is a result. */
  async finish(): Promise<void> {
    this.exam = await this.post(this.path('/finish'));
    while (!this.exam.result) this.exam = await this.client.get(this.path(`?wait=${WAIT_SECONDS}`));
  }

  review(): Promise<Review> {
    return this.client.get(this.path('/review'));
  }

  private path(rest = ''): string {
    return `/exams/${this.exam.id}${rest}`;
  }

  /** With a key, so that the client sends it again when the connection drops. */
  private post<Answer = { id: string }>(path: string, body?: object): Promise<Answer> {
    return this.client.request('POST', path, { body, idempotencyKey: randomUUID() });
  }

  private async onceEnded<Work extends { state: string }>(path: string): Promise<Work> {
    for (;;) {
      const work = await this.client.get<Work>(`${path}?wait=${WAIT_SECONDS}`);
      if (work.state === 'done') return work;
      if (work.state !== 'queued' && work.state !== 'running')
        throw new Error(`It ended as "${work.state}". Send it again.`);
    }
  }
}
