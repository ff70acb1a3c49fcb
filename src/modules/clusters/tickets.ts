import { createHash, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import type { TicketView } from './cluster.schemas.js';
import { Ticket } from './ticket.entity.js';

const TICKET_SECONDS = 30;
const TICKETS: Rate = { what: 'terminals opened in a minute', limit: 120, seconds: 60 };

const hashOf = (ticket: string): string => createHash('sha256').update(ticket).digest('hex');

@Injectable()
export class Tickets {
  constructor(
    @InjectRepository(Ticket) private readonly tickets: Repository<Ticket>,
    private readonly limiter: RateLimiter,
  ) {}

  async issue(user: User, tokenId: string): Promise<TicketView> {
    await this.limiter.take(TICKETS, user.id);
    const ticket = randomBytes(32).toString('base64url');
    const expiresAt = (): string => `now() + interval '${TICKET_SECONDS} seconds'`;
    await this.tickets.insert({ hash: hashOf(ticket), tokenId, expiresAt });
    return { ticket, expiresAt: new Date(Date.now() + TICKET_SECONDS * 1000).toISOString() };
  }

  /** Works once. Gives the id of the token that asked for it. */
  async redeem(ticket: string): Promise<string | undefined> {
    const wanted = { hash: hashOf(ticket), expiresAt: Raw((column) => `${column} > now()`) };
    const found = await this.tickets.findOneBy(wanted);
    return found && (await this.tickets.delete(wanted)).affected ? found.tokenId : undefined;
  }

  async forgetOld(): Promise<void> {
    await this.tickets.delete({ expiresAt: Raw((column) => `${column} < now()`) });
  }
}
