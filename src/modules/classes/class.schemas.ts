import { z } from 'zod';
import { issuedLinkSchema } from '../auth/auth.schemas.js';
import { codeSchema, idSchema, momentSchema, pageOf, plainText, slugSchema, timeSchema } from '../common/schemas.js';

export const MAX_MEMBERS = 1000;
export const MAX_NAME_LENGTH = 200;
/** In all of a class's assignments together. Each is a column of the gradebook. */
export const MAX_ASSIGNED = 200;

const nameSchema = plainText(MAX_NAME_LENGTH).trim().min(1);

export const newClassSchema = z.strictObject({ name: nameSchema }).meta({ id: 'NewClass' });
export type NewClass = z.infer<typeof newClassSchema>;

export const classChangeSchema = z
  .strictObject({ name: nameSchema.optional(), joinable: z.boolean().optional().describe('Whether the code works.') })
  .meta({ id: 'ClassChange' });
export type ClassChange = z.infer<typeof classChangeSchema>;

export const classSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    code: z.string(),
    joinable: z.boolean(),
    learners: z.int(),
    createdAt: timeSchema,
  })
  .meta({ id: 'Class' });
export type ClassView = z.infer<typeof classSchema>;

export const classPageSchema = pageOf(classSchema, 'ClassPage');

export const memberSchema = z
  .object({
    userId: idSchema,
    name: z.string(),
    username: z.string(),
    email: z.string().nullable(),
    studentId: z.string().nullable(),
    hasPassword: z.boolean().describe('False until they have used their first sign-in link.'),
    resettable: z.boolean().describe("The class's list made this account, and it is still a learner's."),
    joinedAt: timeSchema,
  })
  .meta({ id: 'ClassMember' });
export type MemberView = z.infer<typeof memberSchema>;

export const memberPageSchema = pageOf(memberSchema, 'ClassMemberPage');

export const memberChangeSchema = z.strictObject({ name: nameSchema }).meta({ id: 'ClassMemberChange' });
export type MemberChange = z.infer<typeof memberChangeSchema>;

export const memberLinkSchema = memberSchema
  .pick({ name: true, username: true, email: true })
  .extend(issuedLinkSchema.shape)
  .meta({ id: 'MemberLink' });
export type MemberLink = z.infer<typeof memberLinkSchema>;

export const memberLinksSchema = pageOf(memberLinkSchema, 'MemberLinks');

export const newAssignmentSchema = z
  .strictObject({
    title: nameSchema,
    problems: z
      .array(slugSchema)
      .min(1)
      .max(MAX_ASSIGNED)
      .refine((slugs) => new Set(slugs).size === slugs.length, 'must not name a problem twice'),
    dueAt: momentSchema.optional().describe('A pass after this counts, and is marked late.'),
    requiresFile: z.boolean().optional().describe("A pass that was checked on the learner's cluster does not count."),
  })
  .meta({ id: 'NewAssignment' });
export type NewAssignment = z.infer<typeof newAssignmentSchema>;

export const assignmentChangeSchema = z
  .strictObject(newAssignmentSchema.partial().shape)
  .meta({ id: 'AssignmentChange' });
export type AssignmentChange = z.infer<typeof assignmentChangeSchema>;

const assignedSchema = z.object({ slug: z.string(), title: z.string() });

export const assignmentSchema = z
  .object({
    id: idSchema,
    title: z.string(),
    problems: z.array(assignedSchema),
    dueAt: timeSchema.nullable(),
    requiresFile: z.boolean(),
  })
  .meta({ id: 'Assignment' });
export type AssignmentView = z.infer<typeof assignmentSchema>;

export const assignmentPageSchema = pageOf(assignmentSchema, 'AssignmentPage');

export const joiningSchema = z
  .strictObject({ code: codeSchema, name: nameSchema.optional().describe('Your real name. Left out: your username.') })
  .meta({ id: 'ClassJoining' });
export type Joining = z.infer<typeof joiningSchema>;

export const classInvitationSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    instructor: z.string(),
    notice: z.array(z.string()).describe('What the instructor sees of you, and what they do not.'),
    joined: z.boolean(),
  })
  .meta({ id: 'ClassInvitation' });
export type ClassInvitation = z.infer<typeof classInvitationSchema>;

const homeworkSchema = assignmentSchema
  .extend({
    problems: z.array(
      assignedSchema.extend({
        status: z.enum(['new', 'attempted', 'solved']),
        late: z.boolean(),
        needsFile: z.boolean().describe('You passed it on your cluster, and this assignment asks for a file.'),
        closed: z.boolean().describe('The problem is in your exam.'),
      }),
    ),
  })
  .meta({ id: 'Homework' });
export type Homework = z.infer<typeof homeworkSchema>;

export const membershipSchema = classInvitationSchema
  .omit({ joined: true })
  .extend({ yourName: z.string(), assignments: z.array(homeworkSchema) })
  .meta({ id: 'Membership' });
export type Membership = z.infer<typeof membershipSchema>;

export const membershipPageSchema = pageOf(membershipSchema, 'MembershipPage');
