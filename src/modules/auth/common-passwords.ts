const SHORTEST_STEM = 4;

let common: Promise<Set<string>> | undefined;

/** On first use, since a worker never needs it. */
async function loadCommon(): Promise<Set<string>> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return new Set([...dictionary['passwords-common'], 'sparring', 'pyspark', 'spark', 'hadoop', 'cloudera', 'cca175']);
}

/** Why a password is easy to guess, if it is. A capital and a short tail, as in `Password1!`, hide nothing. */
export async function warningAbout(password: string, username = ''): Promise<string | null> {
  const whole = password.normalize('NFKC').toLowerCase();
  const stems = [1, 2, 3, 4, 5].filter((cut) => /^\P{L}+$/u.test(whole.slice(-cut))).map((cut) => whole.slice(0, -cut));
  const guesses = [whole, ...stems.filter((stem) => stem.length >= SHORTEST_STEM)];
  const advice = 'so it is easy to guess. A few unrelated words are safer.';
  if (username && guesses.includes(username.toLowerCase())) return `This password is close to the username, ${advice}`;
  const known = await (common ??= loadCommon());
  const isCommon = guesses.some((guess) => known.has(guess)) || /^(.{1,3})\1+$/u.test(whole);
  return isCommon ? `This is a common password, ${advice}` : null;
}
