import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readClassList } from '../../src/modules/classes/roster/class-list.js';
import { freeUsernames, wantedUsername } from '../../src/modules/classes/roster/usernames.js';
import { UsageError } from '../../src/settings.js';

const read = (content: string) => readClassList({ content });
const readBytes = (bytes: Buffer, codePage?: string) =>
  readClassList({ content: bytes.toString('base64'), encoding: 'base64', codePage });
const namesIn = ({ people }: ReturnType<typeof read>) => people.map(({ name }) => name);
const linesOf = (remarks: { line: number }[]) => remarks.map(({ line }) => line);

const BOTH = ['Ada Lovelace', 'Alan Turing'];

describe('finds the same two people', () => {
  it.each([
    ['one column', 'Ada Lovelace\nAlan Turing'],
    ['one column with a header, a mark and CRLF', '\uFEFFName\r\nAda Lovelace\r\n\r\nAlan Turing\r\n'],
    ['old Mac line ends', 'Name\rAda Lovelace\rAlan Turing\r'],
    ['last, first', 'Lovelace, Ada\nTuring, Alan'],
    ['last, first in quotes', '"Lovelace, Ada"\n"Turing, Alan"'],
    ['last, first under one heading', 'Student name\nLovelace, Ada\nTuring, Alan'],
    ['both orders', 'Ada Lovelace\nTuring, Alan'],
    ['last, first and an address', 'Lovelace, Ada, ada@uni.edu\nTuring, Alan, alan@uni.edu'],
    ['two bare columns', 'Ada,Lovelace\nAlan,Turing'],
    ['pasted cells', '1\tAda\tLovelace\tada@uni.edu\t\n2\tAlan\tTuring\t\t\n\t\t\t\t\n'],
    ['pasted cells with a blank column first', '\tName\tEmail\n\tAda Lovelace\tada@uni.edu\n\tAlan Turing\t'],
    ['an address first', 'ada@uni.edu;Ada Lovelace\nalan@uni.edu;Alan Turing'],
    ['a group beside the name', 'Ada Lovelace, Group A\nAlan Turing, Group A'],
    ['pipes and padding', 'Name | E-mail\nAda  Lovelace | ada@uni.edu\nAlan\u00A0Turing | alan@uni.edu'],
    ['a quote after padding', 'Email, Name\nada@uni.edu, "Lovelace, Ada"\nalan@uni.edu, "Turing, Alan"'],
    ["Excel's hint", 'sep=;\nNom;Prénom\nLovelace;Ada\nTuring;Alan'],
    ['German columns', 'Name;Vorname;Matrikelnummer\nLovelace;Ada;1815\nTuring;Alan;1912'],
    ['Spanish columns', 'Nombre,Apellidos\nAda,Lovelace\nAlan,Turing'],
    ['a full name beside a part', 'Name,First name\nAda Lovelace,Ada\nAlan Turing,Alan'],
    [
      'a title and a total',
      'Spark, spring 2027;;\n;;\nLast name;First name;Email\nLovelace;Ada;\nTuring;Alan;\nTotal: 2;;',
    ],
    ['a title that could be a header', 'Students\nName\nAda Lovelace\nAlan Turing'],
    ['a title and no header', 'Class list for CCA175\n\nAda Lovelace\nAlan Turing\n2 students'],
    ['a Markdown table', '| Name | Email |\n|---|---|\n| Ada Lovelace | ada@uni.edu |\n| Alan Turing | |'],
    ['colons', 'First name:Last name\nAda:Lovelace\nAlan:Turing'],
    ['addresses under one heading', 'Students\nAda Lovelace,ada@uni.edu\nTuring, Alan, alan@uni.edu'],
    ['a count above a table', 'Students: 2\nAda,Lovelace\nAlan,Turing'],
    [
      'lines of details above the header',
      'Course,Spark\nInstructor name,Dr Who\nName,Email\nAda Lovelace,\nAlan Turing,',
    ],
    ['a title with a comma over one column', 'Spark, autumn 2027\nName\nAda Lovelace\nAlan Turing'],
    ['a numbered list', '1. Ada Lovelace\n2) Alan Turing'],
    ['a break inside a cell', 'Name,Email\n"Ada\nLovelace",ada@uni.edu\nAlan Turing,alan@uni.edu'],
    ['two files joined', 'Name,Email\nAda Lovelace,ada@uni.edu\n\uFEFFName,Email\nAlan Turing,alan@uni.edu'],
    ["a mail's recipients", '"Lovelace, Ada" <ada@uni.edu>; Alan Turing <alan@uni.edu>'],
    ['a heading that is not known', 'Who,Email\nAda Lovelace,ada@uni.edu\nAlan Turing,alan@uni.edu'],
    [
      'Canvas',
      'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n    Points Possible,,,,,10\n' +
        '"Lovelace, Ada",71,S1815,alovelace,A,9\n"Turing, Alan",72,S1912,aturing,A,\n"Student, Test",99,,3f2a9c,A,',
    ],
    [
      'Moodle',
      '"First name","Last name","ID number",Institution,Department,"Email address","Course total (Real)"\n' +
        'Ada,Lovelace,,,,ada@uni.edu,-\nAlan,Turing,,,,alan@uni.edu,-',
    ],
    [
      'Brightspace',
      'OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n' +
        '#1815,#ada,Lovelace,Ada,ada@uni.edu,#\n#1912,#alan,Turing,Alan,alan@uni.edu,#',
    ],
  ])('%s', (_, content) => {
    const reading = read(content);
    expect({ names: namesIn(reading), flaws: reading.flaws }).toEqual({ names: BOTH, flaws: [] });
  });
});

it.each([
  ['García Márquez, Gabriel\nvan der Berg, Jan Willem', ['Gabriel García Márquez', 'Jan Willem van der Berg']],
  [
    'Name\n"King, Jr., Martin"\n"Davis, Sammy, Jr."\nKen Griffey, Jr.',
    ['Martin King, Jr.', 'Sammy Davis, Jr.', 'Ken Griffey, Jr.'],
  ],
  ['姓,名\n王,伟\n山田,さくら', ['王伟', '山田さくら']],
  ['Фамилия;Имя\nПетров;Иван', ['Иван Петров']],
  ['Ada\tLovelace\nJan\tLast\nFranz\tListe', ['Ada Lovelace', 'Jan Last', 'Franz Liste']],
  ['Ada Lovelace\nFriedrich List', ['Ada Lovelace', 'Friedrich List']],
  ['Student 1\nStudent 2\nStudent 10', ['Student 1', 'Student 2', 'Student 10']],
  ['Big Data Lab\nAda;Lovelace\nAlan;Turing\nGrace;Hopper', [...BOTH, 'Grace Hopper']],
  ['ada@uni.edu\nalan@uni.edu', ['ada@uni.edu', 'alan@uni.edu']],
  ['Ada Lovelace, Alan Turing, Grace Hopper', [...BOTH, 'Grace Hopper']],
  [
    'Name\n"=SUM(A1,A2)"\n<b>Bo</b>\nDwayne "Rock" Johnson\nCher',
    ['=SUM(A1,A2)', '<b>Bo</b>', 'Dwayne "Rock" Johnson', 'Cher'],
  ],
])('reads the names of %j', (content, names) => {
  expect(namesIn(read(content))).toEqual(names);
});

it('keeps the address, username and id, with a header or without', () => {
  const ada = { name: 'Ada Lovelace', email: 'ada@uni.edu', username: 'alove', studentId: '001815' };
  expect(read('ID,Student ID,Login,Name,E-mail\n1,="001815",alove,Ada Lovelace,ada@uni.edu').people).toMatchObject([
    ada,
  ]);
  expect(read('1\t001815\tAda Lovelace\talove\tada@uni.edu').people).toMatchObject([ada]);
});

describe('encodings', () => {
  const text = 'Last Name\tFirst Name\r\nMüller\tZoë\r\n';
  it.each([
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le'), null],
    ['UTF-16, big-endian, without', Buffer.from(text, 'utf16le').swap16(), null],
    ['decomposed accents', Buffer.from(text.normalize('NFD')), null],
    ['Windows-1252', Buffer.from(text, 'latin1'), 'windows-1252'],
  ])('%s', (_, bytes, codePage) => {
    expect(readBytes(bytes)).toMatchObject({ people: [{ name: 'Zoë Müller' }], codePage });
  });

  it('takes the code page that is named', () => {
    expect(namesIn(readBytes(Buffer.from([0xc8, 0xe2, 0xe0, 0xed]), 'windows-1251'))).toEqual(['Иван']);
  });
});

describe('repeats and namesakes', () => {
  it.each([
    ['the same name', 'Wei Wang\nAda Lovelace\n wei  WANG', 2, [3]],
    ['the same name in the other order', 'Name\nWei Wang\nWang, Wei', 1, [3]],
    ['numbered rows', 'No.,Name\n1,Wei Wang\n2,Wei Wang', 1, [3]],
    ['one address in two groups', 'Name,Email,Group\nWei Wang,w@uni.edu,A\nWei Wang,W@UNI.EDU,B', 1, [3]],
    ['two addresses', 'Wei Wang,w1@uni.edu\nWei Wang,w2@uni.edu', 2, []],
    ['two ids', 'Name,Student ID\nWei Wang,1\nWei Wang,2', 2, []],
    ['two birthdays', 'Name,Born\nWei Wang,2004-01-02\nWei Wang,2005-03-04', 2, []],
  ])('%s', (_, content, people, repeats) => {
    const reading = read(content);
    expect([reading.people.length, linesOf(reading.skipped), reading.flaws]).toEqual([people, repeats, []]);
  });
});

it.each([
  ['no name', ',bob@uni.edu', '"bob@uni.edu" has no name.'],
  ['a bad address', 'Bob,bob at uni', '"bob at uni" is not an e-mail address.'],
  ["another's address", 'Bob,ADA@uni.edu', 'Bob has ADA@uni.edu, and so has Ada Lovelace on line 3.'],
  ['an unquoted comma', 'Turing, Alan,alan@uni.edu', 'has more cells than the header'],
  ['a formula that failed', '#N/A,bob@uni.edu', '"#N/A" is not a name.'],
  ['a letter lost in decoding', 'Zo\uFFFD,zoe@uni.edu', 'has lost a letter'],
  ['a control character', 'Bo\x07b,bob@uni.edu', 'holds a control character'],
  ['a long name', `${'b'.repeat(5000)},bob@uni.edu`, 'has more than 200 characters'],
  ['a quote that swallows a row', '"Bob,bob@uni.edu\n"Cy",cy@uni.edu', 'A quote opens here'],
])('names the line with %s', (_, row, message) => {
  const { flaws } = read(`Name,Email\n\nAda Lovelace,ada@uni.edu\n${row}\nGrace Hopper,grace@uni.edu`);
  expect(flaws).toEqual([{ line: 4, message: expect.stringContaining(message) }]);
});

it.each([
  ['', 'names nobody'],
  ['Name,Email\n,,\n', 'names nobody'],
  ['Ada\n"Bob\nCy', 'Line 2 of the class list opens a quote that is never closed.'],
  ['PK\x03\x04', 'is a workbook'],
  [Array.from({ length: 1001 }, (_, n) => `Learner ${n}`).join('\n'), 'more than 1000 people'],
  ['Ada\n'.repeat(20_001), 'more than 20000 lines'],
])('refuses list %#', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

it('gives a clean name and username from any text, or refuses it with a cause', () => {
  const piece = fc.constantFrom(
    ...'Name|Email|Ada|Lovelace|a@b.c|12|sep=|"|,|, |;|\t|\n|\r\n| |<|>|\0|é|\ud800'.split('|'),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      try {
        for (const person of read(pieces.join('')).people) {
          expect(person.name).toMatch(/^[^\p{Cc}\p{Cs}]+$/u);
          expect(wantedUsername(person)).toMatch(/^[A-Za-z0-9][\w.@+-]{0,63}$/);
        }
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }),
    { seed: 175, numRuns: 1000 },
  );
});

describe('usernames', () => {
  it.each([
    ["Zoë O'Brien-Müller", 'zoe.obrien-muller'],
    ['Иван Петров', 'ivan.petrov'],
    ['王伟', 'wangwei'],
    ['!!!', 'learner'],
    ['Ada Lovelace,A.Love@uni.edu', 'a.love'],
  ])('%s is %s', (row, username) => {
    expect(read(row).people.map(wantedUsername)).toEqual([username]);
  });

  it('numbers those that are taken, and leaves a number to whoever asked for it', () => {
    expect(freeUsernames(['ada', 'ada', 'bo', 'ada-2'], ['ADA'])).toEqual(['ada-3', 'ada-4', 'bo', 'ada-2']);
  });
});
