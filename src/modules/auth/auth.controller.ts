import { Body, Controller, Get, Ip, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Route } from '../common/route.js';
import { CurrentTokenId, CurrentUser, Public } from './access.js';
import {
  adviceSchema,
  candidateSchema,
  credentialsSchema,
  linkHolderSchema,
  linkSecretSchema,
  passwordChangeSchema,
  redemptionSchema,
  registrationSchema,
  sessionSchema,
  userSchema,
} from './auth.schemas.js';
import type {
  Advice,
  Candidate,
  Credentials,
  LinkHolder,
  LinkSecret,
  PasswordChange,
  Redemption,
  Session,
  UserView,
} from './auth.schemas.js';
import { AuthService } from './auth.service.js';
import { warningAbout } from './common-passwords.js';
import { SignInLinks } from './sign-in-links.js';
import { TokensService } from './tokens.service.js';
import type { User } from './user.entity.js';
import { toUserView } from './users.service.js';

@ApiTags('Accounts')
@Controller()
export class AuthController {
  constructor(
    private readonly auth: AuthService,
    private readonly links: SignInLinks,
    private readonly tokens: TokensService,
  ) {}

  @Post('auth/register')
  @Public()
  @Route({ summary: 'Make an account and sign in', status: 201, returns: sessionSchema, errors: [403, 409, 429] })
  register(@Body({ schema: registrationSchema }) body: Credentials, @Ip() address: string): Promise<Session> {
    return this.auth.register(body, address);
  }

  @Post('auth/login')
  @Public()
  @Route({ summary: 'Sign in', returns: sessionSchema, errors: [401, 403, 429] })
  login(@Body({ schema: credentialsSchema }) body: Credentials, @Ip() address: string): Promise<Session> {
    return this.auth.login(body, address);
  }

  @Post('auth/link')
  @Public()
  @Route({ summary: 'See whose a sign-in link is, without using it up', returns: linkHolderSchema, errors: [404] })
  holderOfLink(@Body({ schema: linkSecretSchema }) { secret }: LinkSecret): Promise<LinkHolder> {
    return this.links.holderOf(secret);
  }

  @Post('auth/link/redeem')
  @Public()
  @Route({ summary: 'Choose a password with a sign-in link, and sign in', returns: sessionSchema, errors: [404] })
  redeemLink(@Body({ schema: redemptionSchema }) body: Redemption): Promise<Session> {
    return this.auth.redeemLink(body);
  }

  @Post('auth/logout')
  @Route({ summary: 'Revoke the token of this request' })
  logout(@CurrentUser() user: User, @CurrentTokenId() tokenId: string): Promise<void> {
    return this.tokens.revoke(user, tokenId);
  }

  @Post('auth/password')
  @Route({ summary: 'Change your password, and end your other sessions', errors: [403, 429] })
  changePassword(
    @CurrentUser() user: User,
    @CurrentTokenId() tokenId: string,
    @Body({ schema: passwordChangeSchema }) body: PasswordChange,
    @Ip() address: string,
  ): Promise<void> {
    return this.auth.changePassword(user, tokenId, body, address);
  }

  @Post('auth/password/check')
  @Public()
  @Route({ summary: 'Ask whether a password is easy to guess', returns: adviceSchema })
  async checkPassword(@Body({ schema: candidateSchema }) { password, username }: Candidate): Promise<Advice> {
    return { warning: await warningAbout(password, username) };
  }

  @Get('me')
  @Route({ summary: 'Who you are', returns: userSchema })
  me(@CurrentUser() user: User): UserView {
    return toUserView(user);
  }
}
