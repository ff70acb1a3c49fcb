import { ConflictException, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { SignInLinks } from '../../auth/sign-in-links.js';
import type { User } from '../../auth/user.entity.js';
import { InvalidRequestException } from '../../common/errors.js';
import { lock } from '../../database/lock.js';
import { ClassFinder } from '../class-finder.js';
import { Member } from '../class.entity.js';
import { assertRoomFor, membersOf } from '../members.js';
import { readClassList } from './class-list.js';
import { matchMembers, type Person } from './people.js';
import type { ClassList, Roster, RosterEntry } from './roster.schemas.js';
import { freeUsernames, stemOf, wantedUsername } from './usernames.js';

const MAX_FLAWS_NAMED = 20;

/** A person of the list, and what the answer says of them. */
interface Enrolment {
  person: Person;
  entry: RosterEntry;
}

/** Makes accounts from a class list. It only ever makes new ones: an account that exists joins by the code. */
@Injectable()
export class RosterService {
  constructor(
    private readonly database: DataSource,
    private readonly finder: ClassFinder,
    private readonly links: SignInLinks,
  ) {}

  async preview(user: User, classId: string, list: ClassList): Promise<Roster> {
    await this.finder.own(user, classId);
    const { people, ...reading } = readClassList(list);
    const plan = await this.plan(this.database.manager, classId, people);
    return { items: plan.map(({ entry }) => entry), total: plan.length, ...reading };
  }

  async enrol(user: User, classId: string, list: ClassList): Promise<Roster> {
    await this.finder.own(user, classId);
    const { people, ...reading } = readClassList(list);
    const errors = reading.flaws.map(({ line, message }) => ({ path: `Line ${line}`, message }));
    if (errors.length > 0) throw new InvalidRequestException(errors.slice(0, MAX_FLAWS_NAMED));
    return this.database.transaction(async (manager) => {
      await lock(manager, 'class lists');
      await this.finder.own(user, classId, manager);
      const plan = await this.plan(manager, classId, people);
      const newcomers = plan.filter(({ entry }) => entry.isNew);
      const links = await this.links.issue(await this.makeAccounts(manager, classId, newcomers), manager);
      const linkOf = new Map(newcomers.map(({ entry }, at) => [entry, links[at]]));
      const items = plan.map(({ entry }) => ({ ...entry, link: linkOf.get(entry) ?? null }));
      return { items, total: items.length, ...reading };
    });
  }

  private async plan(manager: EntityManager, classId: string, people: Person[]): Promise<Enrolment[]> {
    const members = await membersOf(manager, classId);
    const matched = matchMembers(people, members);
    const newcomers = people.filter((person) => !matched.has(person));
    assertRoomFor(members.length + newcomers.length);
    const wanted = newcomers.map(wantedUsername);
    const usernames = freeUsernames(wanted, await this.usernamesLike(manager, wanted));
    return people.map((person) => {
      const [member, at] = [matched.get(person), newcomers.indexOf(person)];
      const { name, username, email, studentId } = member ?? { ...person, username: usernames[at]! };
      const note = !member && username !== wanted[at] ? `${wanted[at]} is taken.` : null;
      return {
        person,
        entry: { line: person.line, name, username, email, studentId, isNew: !member, note, link: null },
      };
    });
  }

  private async usernamesLike(manager: EntityManager, wanted: string[]): Promise<string[]> {
    const rows = await manager.query<Pick<User, 'username'>[]>(
      'SELECT username FROM users WHERE lower(username) ^@ ANY ($1)',
      [[...new Set(wanted.map((name) => stemOf(name).toLowerCase()))]],
    );
    return rows.map(({ username }) => username);
  }

  /** Without a password, which each learner chooses through their link. Returns the accounts' ids, in order. */
  private async makeAccounts(manager: EntityManager, classId: string, newcomers: Enrolment[]): Promise<string[]> {
    const made = await manager.query<Pick<User, 'id' | 'username'>[]>(
      'INSERT INTO users (username) SELECT unnest($1::text[]) ON CONFLICT DO NOTHING RETURNING id, username',
      [newcomers.map(({ entry }) => entry.username)],
    );
    const ids = new Map(made.map(({ id, username }) => [username, id]));
    const members = newcomers.map(({ person: { name, email, studentId, username: listedUsername }, entry }) => {
      const userId = ids.get(entry.username);
      if (!userId) throw new ConflictException(`Someone has just registered ${entry.username}. Send the list again.`);
      return { classId, userId, name, email, studentId, listedUsername, madeByRoster: true };
    });
    if (members.length > 0) await manager.insert(Member, members);
    return members.map(({ userId }) => userId);
  }
}
