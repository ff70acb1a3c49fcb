import { ConflictException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Raw, Repository } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { Exam } from '../exam.entity.js';
import type { Notepad } from '../exam.schemas.js';
import { noSuchExam } from './exams.service.js';

/** A learner's scrap paper. Nobody else reads it, and it is never graded. */
@Injectable()
export class NotepadService {
  constructor(@InjectRepository(Exam) private readonly exams: Repository<Exam>) {}

  async read(user: User, id: string): Promise<Notepad> {
    const exam = await this.exams.findOne({ where: { id, userId: user.id }, select: { id: true, notepad: true } });
    if (!exam) throw noSuchExam(id);
    return { text: exam.notepad };
  }

  async write(user: User, id: string, { text }: Notepad): Promise<void> {
    const inTime = { state: 'running' as const, deadline: Raw((deadline) => `${deadline} > now()`) };
    const { affected } = await this.exams.update({ id, userId: user.id, ...inTime }, { notepad: text });
    if (affected) return;
    await this.read(user, id);
    throw new ConflictException('This exam has ended, so its notepad can no longer change.');
  }
}
