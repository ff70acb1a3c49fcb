import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser, Roles } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Id, Route } from '../common/route.js';
import { type Page, pageQuery, type PageQuery } from '../common/schemas.js';
import { classChangeSchema, classPageSchema, classSchema, newClassSchema } from './class.schemas.js';
import type { ClassChange, ClassView, NewClass } from './class.schemas.js';
import { ClassesService } from './classes.service.js';

@ApiTags('Classes')
@Controller('classes')
@Roles('instructor')
export class ClassesController {
  constructor(private readonly classes: ClassesService) {}

  @Post()
  @Route({ summary: 'Make a class and get its code', status: 201, returns: classSchema, errors: [403, 409] })
  create(@CurrentUser() user: User, @Body({ schema: newClassSchema }) body: NewClass): Promise<ClassView> {
    return this.classes.create(user, body);
  }

  @Get()
  @Route({ summary: 'List the classes you teach, newest first', returns: classPageSchema, errors: [403] })
  list(@CurrentUser() user: User, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<ClassView>> {
    return this.classes.list(user, query);
  }

  @Get(':id')
  @Route({ summary: 'Get a class you teach', returns: classSchema, errors: [403, 404] })
  get(@CurrentUser() user: User, @Id() id: string): Promise<ClassView> {
    return this.classes.get(user, id);
  }

  @Patch(':id')
  @Route({ summary: 'Rename a class, or stop its code', returns: classSchema, errors: [403, 404] })
  change(
    @CurrentUser() user: User,
    @Id() id: string,
    @Body({ schema: classChangeSchema }) body: ClassChange,
  ): Promise<ClassView> {
    return this.classes.change(user, id, body);
  }

  @Delete(':id')
  @Route({ summary: 'Delete a class. Its learners keep their accounts and work', errors: [403, 404] })
  remove(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.classes.remove(user, id);
  }
}
