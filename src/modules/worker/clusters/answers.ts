import { HttpStatus, Injectable } from '@nestjs/common';
import type { TerminalEvent, ViewRequest } from '../../../engine/cluster/types.js';
import { UsageError } from '../../../settings.js';
import { Blobs } from '../../clusters/blobs.js';
import type { Call, Calls, Reply } from '../../clusters/call-table.js';
import type { ViewerMessage } from '../../clusters/socket-messages.js';
import { log } from '../../common/log.js';
import type { Link } from '../../database/relay.js';
import { CellRunner } from './cell-runner.js';
import { Furnisher, type Held } from './furnisher.js';
import { Absent, ClusterHost } from './host.js';

/** Gives nothing if it has answered over the link itself. */
type Answerer<Name extends keyof Calls> = (
  held: Held,
  given: Calls[Name]['given'],
  link: Link,
) => Calls[Name]['answer'] | undefined | Promise<Calls[Name]['answer']>;

/** These do not wait for a cluster that is starting, which has no terminals or applications yet. */
const GLANCES: (keyof Calls)[] = ['terminals', 'applications'];

const done = async (work: Promise<void> | void): Promise<null> => (await work) ?? null;

function view({ live }: Held, request: ViewRequest, link: Link): undefined {
  const viewing = live.view(request, (answer) => link.send({ answer } satisfies Reply<TerminalEvent>));
  link.once('close', () => viewing.leave());
  link.on('message', (received) => {
    const message = received as ViewerMessage;
    if (message.type === 'input') viewing.input(message.data);
    if (message.type === 'resize') viewing.resize(message);
    if (message.type === 'ack') viewing.ack(message.position);
  });
}

function replyFor(error: unknown): Reply {
  if (error instanceof Absent) return { absence: error.absence };
  if (error instanceof UsageError) return { status: HttpStatus.CONFLICT, message: error.message };
  log.error({ err: error }, 'A cluster met a fault');
  const message = 'The cluster met a fault. Try again. If it will not start, download your files and reset it.';
  return { status: HttpStatus.SERVICE_UNAVAILABLE, message };
}

/** Answers what API processes ask about this worker's clusters. */
@Injectable()
export class ClusterAnswers {
  private readonly answerers: { [Name in keyof Calls]: Answerer<Name> } = {
    terminals: ({ live }) => live.terminals,
    save: ({ live }) => done(live.save()),
    stop: (held, why) => done(this.host.stop(held, why)),
    closeTerminal: ({ live }, { number }) => done(live.closeTerminal(number)),
    addProblem: (held, { versionId, replace }) => this.furnisher.addProblem(held, versionId, replace),
    upload: async ({ live }, { disk, path, digest }) => done(live.put(disk, path, await this.blobs.read(digest))),
    applications: ({ live }) => live.applications(),
    killApplication: ({ live }, { id }) => done(live.killApplication(id)),
    runCells: (held) => done(this.cells.takeOn(held)),
    interruptCell: ({ live }) => done(live.interruptCell()),
    restartKernel: ({ live }) => done(live.restartKernel()),
    view,
  };

  constructor(
    private readonly host: ClusterHost,
    private readonly furnisher: Furnisher,
    private readonly blobs: Blobs,
    private readonly cells: CellRunner,
  ) {}

  async answer<Name extends keyof Calls>(link: Link, { name, clusterId, start, given }: Call<Name>): Promise<void> {
    try {
      if (!start && GLANCES.includes(name) && !this.host.isRunning(clusterId)) throw new Absent('not held');
      const held = await this.host.hold(clusterId, { start });
      const answer = link.isOpen ? await this.answerers[name](held, given, link) : undefined;
      if (answer !== undefined) link.send({ answer } satisfies Reply);
    } catch (error) {
      link.send(replyFor(error));
    }
  }
}
