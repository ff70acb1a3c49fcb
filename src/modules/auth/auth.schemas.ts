import { z } from 'zod';
import { idSchema, pageOf, pageQuery, plainText, timeSchema } from '../common/schemas.js';
import { TOKEN_KINDS } from './token.entity.js';
import { ROLES } from './roles.js';

export const usernameSchema = z
  .string()
  .max(64)
  .regex(/^[A-Za-z0-9][\w.@+-]*$/, 'must start with a letter or digit, and hold only those and . _ @ + -');

const passwordSchema = z.string().min(8, 'must have at least 8 characters').max(1024);

const roleSchema = z.enum(ROLES).meta({ id: 'Role' });

export const registrationSchema = z
  .object({ username: usernameSchema, password: passwordSchema })
  .meta({ id: 'Registration' });

export const credentialsSchema = z
  .object({ username: plainText(64), password: z.string().max(1024) })
  .meta({ id: 'Credentials' });
export type Credentials = z.infer<typeof credentialsSchema>;

export const passwordChangeSchema = z
  .strictObject({ currentPassword: z.string().max(1024), newPassword: passwordSchema })
  .meta({ id: 'PasswordChange' });
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const userSchema = z
  .object({ id: idSchema, username: z.string(), role: roleSchema, disabled: z.boolean(), createdAt: timeSchema })
  .meta({ id: 'User' });
export type UserView = z.infer<typeof userSchema>;

export const userPageSchema = pageOf(userSchema, 'UserPage');

export const userQuery = pageQuery.extend({ q: plainText(64).optional().describe('Part of the username.') });
export type UserQuery = z.infer<typeof userQuery>;

export const newUserSchema = z
  .strictObject({ username: usernameSchema, password: passwordSchema, role: roleSchema.optional() })
  .meta({ id: 'NewUser' });
export type NewUser = z.infer<typeof newUserSchema>;

export const userChangeSchema = z
  .strictObject({ role: roleSchema.optional(), password: passwordSchema.optional(), disabled: z.boolean().optional() })
  .meta({ id: 'UserChange' });
export type UserChange = z.infer<typeof userChangeSchema>;

export const candidateSchema = z
  .strictObject({ password: z.string().max(1024), username: z.string().max(64).optional() })
  .meta({ id: 'PasswordCandidate' });
export type Candidate = z.infer<typeof candidateSchema>;

const warningSchema = z.string().nullable().describe('Why the password is easy to guess. It is taken all the same.');

export const adviceSchema = z.object({ warning: warningSchema }).meta({ id: 'PasswordAdvice' });
export type Advice = z.infer<typeof adviceSchema>;

export const sessionSchema = z
  .object({ token: z.string(), user: userSchema, warning: warningSchema.optional() })
  .meta({ id: 'Session' });
export type Session = z.infer<typeof sessionSchema>;

export const issuedLinkSchema = z
  .object({
    userId: idSchema,
    path: z.string().describe("Put the server's address before it. Shown this once: only a hash is kept."),
    expiresAt: timeSchema,
  })
  .meta({ id: 'IssuedLink' });
export type IssuedLink = z.infer<typeof issuedLinkSchema>;

export const linkSecretSchema = z
  .strictObject({ secret: z.string().max(200).describe('What follows the # of the link.') })
  .meta({ id: 'LinkSecret' });
export type LinkSecret = z.infer<typeof linkSecretSchema>;

export const linkHolderSchema = z
  .object({ id: idSchema, username: z.string(), hasPassword: z.boolean() })
  .meta({ id: 'LinkHolder' });
export type LinkHolder = z.infer<typeof linkHolderSchema>;

export const redemptionSchema = linkSecretSchema.extend({ password: passwordSchema }).meta({ id: 'Redemption' });
export type Redemption = z.infer<typeof redemptionSchema>;

const tokenSchema = z
  .object({
    id: idSchema,
    kind: z.enum(TOKEN_KINDS),
    name: z.string(),
    createdAt: timeSchema,
    lastUsedAt: timeSchema.nullable(),
    expiresAt: timeSchema.nullable(),
  })
  .meta({ id: 'Token' });
export type TokenView = z.infer<typeof tokenSchema>;

export const tokenPageSchema = pageOf(tokenSchema, 'TokenPage');

export const tokenQuery = pageQuery.extend({ kind: z.enum(TOKEN_KINDS).default('api') });
export type TokenQuery = z.infer<typeof tokenQuery>;

export const newTokenSchema = z
  .strictObject({ name: plainText(100).trim().min(1), expiresInDays: z.int().min(1).max(3650).optional() })
  .meta({ id: 'NewToken' });
export type NewToken = z.infer<typeof newTokenSchema>;

export const issuedTokenSchema = tokenSchema
  .extend({ token: z.string().describe('Shown this once. Only its hash is kept.') })
  .meta({ id: 'IssuedToken' });
export type IssuedToken = z.infer<typeof issuedTokenSchema>;
