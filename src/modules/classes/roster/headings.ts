import anyAscii from 'any-ascii';

export type Field = 'name' | 'first' | 'middle' | 'last' | 'email' | 'username' | 'studentId' | 'other';

/** Without accents, capitals, spaces or punctuation, so that "Prénom" is "prenom" and "E-mail" is "email". */
const keyOf = (heading: string): string =>
  anyAscii(heading.replace(/\(.*\)|\[.*\]/, ''))
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');

// These are compared as written: spelled in Latin letters, their headings are also people's names.
const IS_IDEOGRAPHIC = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}]/u;
const normal = (heading: string): string => (IS_IDEOGRAPHIC.test(heading) ? heading : keyOf(heading));

/** As Canvas, Moodle, Blackboard, Brightspace, Google Classroom and people name their columns. */
const HEADINGS: Record<Field, string> = {
  name: `name, names, full name, real name, display name, sortable name, student, students, learner, learners, pupil,
    participant, participants, attendee, last first, last name first name, first and last name, nom, nom complet,
    nom prénom, élève, étudiant, nombre, nombre completo, apellidos y nombre, nombre y apellidos, alumno, estudiante,
    nome, nome completo, aluno, naam, navn, namn, schüler, teilnehmer, imię i nazwisko, ad soyad, họ và tên, ФИО,
    студент, الاسم, 姓名, 氏名, 名前, 이름, 성명`,
  first: `first, first name, first names, given name, given names, forename, forenames, fname, vorname, prénom, nombres,
    voornaam, fornavn, förnamn, imię, jméno, имя, όνομα, 名`,
  middle: 'middle name, middle names, tussenvoegsel, отчество',
  last: `last, last name, surname, family name, lname, nachname, familienname, nom de famille, apellido, apellidos,
    cognome, sobrenome, achternaam, etternavn, efternavn, efternamn, nazwisko, příjmení, soyad, фамилия, επώνυμο, 姓`,
  email: `email, mail, email address, email id, e-mail-adresse, adresse e-mail, courriel, adresse de courriel, correo,
    correo electrónico, dirección de correo, e-mailadres, e-post, почта, 邮箱, メール, メールアドレス, 이메일`,
  username: `username, user, login, login name, login id, SIS login id, net id, account, benutzername, identifiant,
    nom d'utilisateur, usuario, nombre de usuario, 用户名`,
  studentId: `SIS user id, student id, student number, student no, id number, OrgDefinedId, roll no, roll number,
    matrikelnummer, matrícula, 学号, 学籍番号, 학번, user id, id`,
  other: 'group, groups, section, class, course, role, team, year, grade, department',
};

/** Where two columns give one field, the one listed earlier above is taken. */
const KNOWN = Object.entries(HEADINGS).flatMap(([field, headings]) =>
  headings.split(/,\s+/).map((heading) => ({ key: normal(heading), field: field as Field })),
);
const RANKS = new Map(KNOWN.map(({ key }, rank) => [key, rank]));

function rankOf(heading: string): number | undefined {
  if (heading.length > 60 || heading.includes('@')) return undefined;
  const key = normal(heading);
  const unowned = key.replace(/^(student|learner|pupil|participant|your)(s(?=name))?/, '');
  return RANKS.get(key) ?? RANKS.get(unowned);
}

/** What each column holds, or undefined where its heading says nothing or a better column says the same. */
export function fieldsOf(headings: string[]): (Field | undefined)[] {
  const ranks = headings.map(rankOf);
  const fields = ranks.map((rank) => (rank === undefined ? undefined : KNOWN[rank]?.field));
  const bestFor = (field: Field): number =>
    ranks.indexOf(Math.min(...ranks.flatMap((rank, at) => (fields[at] === field ? (rank ?? []) : []))));
  return fields.map((field, at) => (field && bestFor(field) !== at ? 'other' : field));
}
