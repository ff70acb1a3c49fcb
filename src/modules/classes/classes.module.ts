import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { User } from '../auth/user.entity.js';
import { StoredProblem } from '../problems/problem.entity.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { AssignmentsController } from './assignments.controller.js';
import { AssignmentsService } from './assignments.service.js';
import { ClassFinder } from './class-finder.js';
import { Assignment, Class, Member } from './class.entity.js';
import { ClassesController } from './classes.controller.js';
import { ClassesService } from './classes.service.js';
import { GradebookController } from './gradebook/gradebook.controller.js';
import { GradebookService } from './gradebook/gradebook.service.js';
import { MembersController } from './members.controller.js';
import { MembersService } from './members.service.js';
import { MembershipsController } from './memberships.controller.js';
import { MembershipsService } from './memberships.service.js';
import { RosterService } from './roster/roster.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Assignment, Class, Member, StoredProblem, User]),
    AuthModule,
    ProblemsModule,
    SubmissionsModule,
  ],
  controllers: [
    ClassesController,
    MembersController,
    AssignmentsController,
    GradebookController,
    MembershipsController,
  ],
  providers: [
    AssignmentsService,
    ClassesService,
    ClassFinder,
    GradebookService,
    MembersService,
    MembershipsService,
    RosterService,
  ],
})
export class ClassesModule {}
