import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

export const EVENTS = ['submission.graded', 'exam.finished'] as const;
export type EventType = (typeof EVENTS)[number];

@Entity('webhooks')
export class Webhook {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  userId!: string;

  @Column('text')
  url!: string;

  @Column('text', { array: true })
  events!: EventType[];

  /** Kept as it is, unlike a token, because signing needs it. */
  @Column('text')
  secret!: string;

  /** When its receiver answered 410. Nothing is sent until its owner turns it on again. */
  @Column('timestamptz', { nullable: true })
  disabledAt!: Date | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}

export interface DeliveryAttempt {
  at: string;
  status: number | null;
  error: string | null;
  milliseconds: number;
}

/** One event on its way to one webhook. Its id is the `webhook-id` header, the same at every attempt. */
@Entity('deliveries')
export class Delivery {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('uuid')
  webhookId!: string;

  @Column('text')
  type!: EventType | 'ping';

  @Column('json')
  data!: object;

  /** The problem whose verdict this tells. It is held while an exam closes that problem to the webhook's owner. */
  @Column('text', { nullable: true })
  problemSlug!: string | null;

  @Column('text', { default: 'pending' })
  state!: 'pending' | 'delivered' | 'failed';

  /** Since it was last asked for. Sets the pause before the next attempt. */
  @Column('integer', { default: 0 })
  failures!: number;

  @Column('json', { default: '[]' })
  attempts!: DeliveryAttempt[];

  @Column('timestamptz', { nullable: true })
  nextAttemptAt!: Date | null;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt!: Date;
}
