import { UsageError } from '../../../settings.js';
import { MAX_MEMBERS } from '../class.schemas.js';
import type { StoredMember } from '../members.js';
import type { Remark } from './roster.schemas.js';

export interface Person {
  line: number;
  name: string;
  email: string | null;
  username: string | null;
  studentId: string | null;
  /** The rest of the row, which tells namesakes apart when nothing better does. */
  otherCells: string;
}

type Identity = Pick<Person, 'name' | 'email' | 'username' | 'studentId'>;

const KEYS = ['email', 'username', 'studentId'] as const;

const folded = (text: string | null): string | undefined => text?.normalize('NFKC').toLowerCase();
const agree = (a: string | null, b: string | null): boolean => a !== null && folded(a) === folded(b);
const differ = (a: string | null, b: string | null): boolean => a !== null && b !== null && !agree(a, b);
const mayBeOne = (a: Identity, b: Identity): boolean => !KEYS.some((key) => differ(a[key], b[key]));

function isRepeat(person: Person, namesake: Person): boolean {
  if (KEYS.some((key) => agree(person[key], namesake[key]))) return true;
  return mayBeOne(person, namesake) && agree(person.otherCells, namesake.otherCells);
}

/** One name is two people when their rows differ. One address or username for two names is a mistake. */
export function withoutRepeats(listed: Person[]): { people: Person[]; repeats: Remark[]; clashes: Remark[] } {
  const [people, repeats, clashes]: [Person[], Remark[], Remark[]] = [[], [], []];
  const byName = new Map<string | undefined, Person[]>();
  const holders = { email: new Map<string | undefined, Person>(), username: new Map<string | undefined, Person>() };
  for (const person of listed) {
    const { line, name } = person;
    const namesakes = byName.get(folded(name)) ?? [];
    const earlier = namesakes.find((namesake) => isRepeat(person, namesake));
    const shared = (['email', 'username'] as const).find((key) => person[key] && holders[key].has(folded(person[key])));
    if (earlier) {
      const advice = KEYS.some((key) => person[key])
        ? ''
        : ' If they are two people, give each an e-mail address or id.';
      repeats.push({ line, message: `${name} is on line ${earlier.line} already.${advice}` });
    } else if (shared) {
      const holder = holders[shared].get(folded(person[shared]))!;
      clashes.push({
        line,
        message: `${name} has ${person[shared]}, and so has ${holder.name} on line ${holder.line}.`,
      });
    } else {
      people.push(person);
      byName.set(folded(name), [...namesakes, person]);
      for (const key of ['email', 'username'] as const) holders[key].set(folded(person[key]), person);
    }
    if (people.length > MAX_MEMBERS) {
      throw new UsageError(`The class list names more than ${MAX_MEMBERS} people, which is the limit.`);
    }
  }
  return { people, repeats, clashes };
}

/** Surest first. An id counts only beside the name, since a column called "ID" may only number the rows. */
const MATCHES: ((person: Person, member: StoredMember) => boolean)[] = [
  (person, member) => agree(person.email, member.email),
  (person, member) => agree(person.username, member.listedUsername ?? member.username),
  (person, member) => agree(person.studentId, member.studentId) && agree(person.name, member.name),
  (person, member) =>
    agree(person.name, member.name) && mayBeOne(person, { ...member, username: member.listedUsername }),
];

/** Who is in the class already. Each member stands for one person at most, so two namesakes stay two. */
export function matchMembers(people: Person[], members: StoredMember[]): Map<Person, StoredMember> {
  const matched = new Map<Person, StoredMember>();
  const free = new Set(members);
  for (const matches of MATCHES) {
    for (const person of people.filter((each) => !matched.has(each))) {
      const member = [...free].find((each) => matches(person, each));
      if (member) matched.set(person, member);
      if (member) free.delete(member);
    }
  }
  return matched;
}
