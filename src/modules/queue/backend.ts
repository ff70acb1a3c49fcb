import type { IQueueBackend, Job, Processor, Queue, Worker, WorkerOptions } from 'bullmq';

/** A job names its row by its id, and carries nothing that the row does not hold. */
export interface JobData {
  /** How often the row had failed when this job was added, so that its pauses go on where they left off. */
  failures: number;
}

export type QueueJob = Job<JobData>;
export type JobProcessor = Processor<JobData>;
export type Producer = Queue<JobData, unknown, string, JobData, unknown, string, IQueueBackend, unknown>;
export type Consumer = Worker<JobData, unknown, string, IQueueBackend, Job['progress'], unknown>;
export type ConsumerOptions = Omit<WorkerOptions, 'connection'>;

/** Where BullMQ keeps its jobs. A producer fails at once while that is away, and a consumer waits for it. */
export interface Backend {
  readonly name: 'postgres' | 'redis';
  producer(queue: string): Producer;
  consumer(queue: string, process: JobProcessor, options: ConsumerOptions): Consumer;
  close(): Promise<void>;
}
