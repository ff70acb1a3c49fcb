import { Body, Controller, Delete, Get, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Roles } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Id, Route } from '../common/route.js';
import type { Page } from '../common/schemas.js';
import { AssignmentsService } from './assignments.service.js';
import { assignmentChangeSchema, assignmentPageSchema, assignmentSchema } from './class.schemas.js';
import { newAssignmentSchema } from './class.schemas.js';
import type { AssignmentChange, AssignmentView, NewAssignment } from './class.schemas.js';

@ApiTags('Classes')
@Controller('classes/:id/assignments')
@Roles('instructor')
export class AssignmentsController {
  constructor(private readonly assignments: AssignmentsService) {}

  @Post()
  @Route({ summary: 'Set an assignment', status: 201, returns: assignmentSchema, errors: [403, 404, 409, 410] })
  create(
    @CurrentUser() user: User,
    @Id() classId: string,
    @Body({ schema: newAssignmentSchema }) body: NewAssignment,
  ): Promise<AssignmentView> {
    return this.assignments.create(user, classId, body);
  }

  @Get()
  @Route({ summary: "List a class's assignments", returns: assignmentPageSchema, errors: [403, 404] })
  list(@CurrentUser() user: User, @Id() classId: string): Promise<Page<AssignmentView>> {
    return this.assignments.list(user, classId);
  }

  @Patch(':assignmentId')
  @Route({ summary: 'Change an assignment', returns: assignmentSchema, errors: [403, 404, 409, 410] })
  change(
    @CurrentUser() user: User,
    @Id() classId: string,
    @Id('assignmentId') id: string,
    @Body({ schema: assignmentChangeSchema }) body: AssignmentChange,
  ): Promise<AssignmentView> {
    return this.assignments.change(user, classId, id, body);
  }

  @Delete(':assignmentId')
  @Route({ summary: 'Delete an assignment. Its submissions stay with their learners', errors: [403, 404] })
  remove(@CurrentUser() user: User, @Id() classId: string, @Id('assignmentId') id: string): Promise<void> {
    return this.assignments.remove(user, classId, id);
  }
}
