import { ForbiddenException, Injectable, UnauthorizedException } from '@nestjs/common';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import { ServerSettings } from '../common/server-settings.js';
import type { Credentials, PasswordChange, Redemption, Session, UserView } from './auth.schemas.js';
import { warningAbout } from './common-passwords.js';
import { isPassword } from './password.js';
import { SignInLinks } from './sign-in-links.js';
import { TokensService } from './tokens.service.js';
import type { User } from './user.entity.js';
import { toUserView, UsersService } from './users.service.js';

// Only failures count, and the tight limit is on a name and an address together: a classroom behind one address
// is not locked out by one person's typing, nor a learner by a stranger guessing at their name from elsewhere.
const FAILURES_OF_NAME: Rate = { what: 'failed sign-ins for this username', limit: 10, seconds: 300 };
const FAILURES_OF_ADDRESS: Rate = { what: 'failed sign-ins from this address', limit: 500, seconds: 300 };
const FAILURES_FROM_ANYWHERE: Rate = { what: 'failed sign-ins for this account', limit: 100, seconds: 300 };
const REGISTRATIONS: Rate = { what: 'registrations from this address', limit: 500, seconds: 600 };

@Injectable()
export class AuthService {
  constructor(
    private readonly users: UsersService,
    private readonly links: SignInLinks,
    private readonly tokens: TokensService,
    private readonly limiter: RateLimiter,
    private readonly settings: ServerSettings,
  ) {}

  async register({ username, password }: Credentials, address: string): Promise<Session> {
    if (!this.settings.registrationOpen) {
      throw new ForbiddenException('Registration is closed on this server. Ask its admin for an account.');
    }
    await this.limiter.take(REGISTRATIONS, address);
    return this.welcome(await this.users.create({ username, password }), password);
  }

  async login(credentials: Credentials, address: string): Promise<Session> {
    const user = await this.check(credentials, address);
    if (!user) throw new UnauthorizedException('The username or the password is wrong.');
    if (user.disabledAt) throw new ForbiddenException("This account is disabled. Ask the server's admin.");
    return { token: await this.tokens.startSession(user.id), user: toUserView(user) };
  }

  async redeemLink({ secret, password }: Redemption): Promise<Session> {
    const { id } = await this.links.holderOf(secret);
    const user = await this.users.change(id, { password }, { first: (manager) => this.links.spend(secret, manager) });
    return this.welcome(user, password);
  }

  async changePassword(user: User, tokenId: string, change: PasswordChange, address: string): Promise<void> {
    await this.confirm(user, change.currentPassword, address);
    await this.users.change(user.id, { password: change.newPassword }, { keptTokenId: tokenId });
  }

  /** For what a stolen token, or a browser left open, must not be enough to do. */
  async confirm({ username }: User, password: string, address: string): Promise<void> {
    if (await this.check({ username, password }, address)) return;
    throw new ForbiddenException('The current password is wrong.');
  }

  /** Signs in a user who has just chosen this password. */
  private async welcome(user: UserView, password: string): Promise<Session> {
    const warning = await warningAbout(password, user.username);
    return { token: await this.tokens.startSession(user.id), user, ...(warning && { warning }) };
  }

  /** An attempt is counted before it is judged, so that many at once cannot slip under the limit. */
  private async check({ username, password }: Credentials, address: string): Promise<User | undefined> {
    const name = username.trim().toLowerCase();
    const limits: [Rate, string][] = [
      [FAILURES_OF_NAME, `${address} ${name}`],
      [FAILURES_OF_ADDRESS, address],
      [FAILURES_FROM_ANYWHERE, name],
    ];
    for (const [rate, key] of limits) await this.limiter.take(rate, key);
    const user = await this.users.findByName(name);
    if (!(await isPassword(password, user?.passwordHash)) || !user) return undefined;
    for (const [rate, key] of limits) await this.limiter.giveBack(rate, key);
    return user;
  }
}
