import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkSourceFile } from '../../src/engine/sources/check.js';
import { EMPTY_SHELF, shelfOf, shelve } from '../../src/modules/drafts/shelf.js';
import { ApiError } from '../../web/src/api/errors.js';
import { Draft } from '../../web/src/workspace/draft.js';
import { flawOfName } from '../../web/src/workspace/file-name.js';

const STARTERS = { python: 'py starter', scala: 'scala starter', sql: 'sql starter', shell: 'sh starter' };
const files = (content: string) => [{ name: 'solution.py', content }];
const wait = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);
const contents = (versions) => versions.map((version) => version.files[0].content);

/** The server's own rules behind a network that the test controls. */
function connect() {
  let stored = EMPTY_SHELF;
  const network = {
    saves: [] as string[],
    seconds: 0,
    status: undefined as number | undefined,
    losesAnswers: false,
    shelf: () => shelfOf(stored),
    openTab() {
      const draft = new Draft('key', { save, load: async () => network.shelf() });
      draft.adopt(network.shelf());
      return draft;
    },
  };
  async function save(body) {
    network.saves.push(body.files[0].content);
    if (network.seconds) await new Promise((resolve) => setTimeout(resolve, network.seconds * 1000));
    if (network.status !== undefined) throw new ApiError(network.status, 'No.');
    let saved;
    try {
      ({ saved, ...stored } = shelve(stored, body, { starters: STARTERS, now: new Date() }));
    } catch (error) {
      throw new ApiError(error.getStatus(), error.message);
    }
    if (network.losesAnswers) throw new ApiError(0, 'No answer.');
    return saved;
  }
  return network;
}

function emptyStorage() {
  const stored = new Map();
  vi.stubGlobal('localStorage', {
    get length() {
      return stored.size;
    },
    key: (index: number) => [...stored.keys()][index],
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, value: string) => stored.set(key, value),
    removeItem: (key: string) => stored.delete(key),
  });
}

beforeEach(() => {
  vi.useFakeTimers();
  emptyStorage();
});
afterEach(() => vi.useRealTimers());

describe('a draft', () => {
  it('is saved during typing that never pauses', async () => {
    const network = connect();
    const draft = network.openTab();
    for (const content of ['a', 'ab', 'abc', 'abcd']) {
      draft.edit('python', files(content));
      await wait(0.6);
    }
    expect(network.saves).toEqual(['abc']);
  });

  it('sends one save at a time, and is not saved until the last edit is', async () => {
    const network = Object.assign(connect(), { seconds: 10 });
    const draft = network.openTab();
    draft.edit('python', files('old'));
    await wait(2);
    draft.edit('python', files('new'));
    await wait(9);
    expect(network.saves).toEqual(['old']);
    await wait(1);
    expect([draft.current().state, localStorage.length]).toEqual(['saving', 1]);
    await wait(10);
    expect([draft.current().state, localStorage.length]).toEqual(['saved', 0]);
    expect(contents(network.shelf().drafts)).toEqual(['new']);
  });

  it.each([
    [0, 'offline', 2],
    [429, 'offline', 2],
    [503, 'offline', 2],
    [409, 'refused', 1],
  ])('after status %i is %s', async (status, state, tries) => {
    const network = Object.assign(connect(), { status });
    const draft = network.openTab();
    draft.edit('python', files('a'));
    await wait(5);
    expect([draft.current().state, network.saves.length]).toEqual([state, tries]);
  });

  it('does not conflict with a save of its own whose answer was lost, even across a reload', async () => {
    const network = Object.assign(connect(), { losesAnswers: true });
    const closed = network.openTab();
    closed.edit('python', files('a'));
    await wait(2);
    closed.edit('python', files('ab'));
    closed.stop();
    network.losesAnswers = false;
    const draft = network.openTab();
    await wait(2);
    expect(draft.current()).toMatchObject({ state: 'saved', files: files('ab'), copies: [] });
  });

  it('that an earlier release left unsent is asked about, however old it is', async () => {
    const network = connect();
    network.openTab().edit('python', files('later work'));
    await wait(2);
    localStorage.setItem('sparring.key', JSON.stringify({ files: files('left behind'), editedAt: 0 }));
    const draft = network.openTab();
    await wait(2);
    expect(draft.current().conflict).toMatchObject({ mine: files('left behind'), theirs: files('later work') });
  });

  it("takes the server's files only when they are newer and nothing is unsent", async () => {
    const network = connect();
    const [draft, other] = [network.openTab(), network.openTab()];
    other.edit('python', files('first'));
    await wait(2);
    const older = network.shelf();
    other.edit('python', files('second'));
    await wait(2);
    for (const shelf of [network.shelf(), older]) draft.adopt(shelf);
    expect(draft.current().files).toEqual(files('second'));
    other.edit('python', files('third'));
    await wait(2);
    draft.edit('python', files('typing'));
    draft.adopt(network.shelf());
    await wait(2);
    expect(draft.current()).toMatchObject({ files: files('typing'), state: 'conflict' });
  });

  it('brings up the work done elsewhere in a language that is only chosen, and asks nothing', async () => {
    const network = connect();
    const [draft, other] = [network.openTab(), network.openTab()];
    other.edit('scala', files('val work'));
    await wait(2);
    draft.switchTo('scala', files(STARTERS.scala));
    await wait(2);
    expect(draft.current()).toMatchObject({ files: files('val work'), state: 'saved', copies: [] });
  });

  it('keeps what two tabs left unsent when both were closed', async () => {
    const network = Object.assign(connect(), { status: 0 as number | undefined });
    const tabs = [network.openTab(), network.openTab()];
    for (const [index, tab] of tabs.entries()) {
      tab.edit('python', files(`tab ${index}`));
      await wait(2);
      tab.stop();
    }
    network.status = undefined;
    network.openTab();
    await wait(2);
    expect([contents(network.shelf().drafts), contents(network.shelf().copies)]).toEqual([['tab 1'], ['tab 0']]);
  });

  it('loses no line, whatever two tabs and the network do', async () => {
    const step = fc.record({
      tab: fc.constantFrom(0, 1),
      act: fc.constantFrom('type', 'type', 'type', 'switch', 'focus', 'reload', 'mine', 'theirs'),
      language: fc.constantFrom('python', 'scala'),
      line: fc.constantFrom('up', 'up', 'down', 'lossy'),
      seconds: fc.constantFrom(0, 0.1, 2),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 16, size: 'max' }), async (steps) => {
      emptyStorage();
      const network = Object.assign(connect(), { seconds: 0.2 });
      const tabs = [network.openTab(), network.openTab()];
      const typed: string[] = [];
      for (const { tab, act, language, line, seconds } of steps) {
        Object.assign(network, { status: line === 'down' ? 0 : undefined, losesAnswers: line === 'lossy' });
        const draft = tabs[tab];
        const shown = draft.current();
        if (act === 'type') {
          typed.push(`<${typed.length}>`);
          draft.edit(shown.language ?? 'python', files(`${shown.files?.[0].content ?? ''}${typed.at(-1)}`));
        } else if (act === 'switch') draft.switchTo(language, files(STARTERS[language]));
        else if (act === 'focus') draft.adopt(network.shelf());
        else if (act === 'reload') {
          draft.stop();
          tabs[tab] = network.openTab();
        } else draft.resolve(act);
        await wait(seconds);
      }
      Object.assign(network, { status: undefined, losesAnswers: false });
      for (let round = 0; round < 4; round++) {
        await wait(20);
        for (const draft of tabs) draft.resolve('mine');
      }
      await wait(20);
      expect(tabs.map((draft) => draft.current().state)).toEqual(['saved', 'saved']);
      const kept = contents([...network.shelf().drafts, ...network.shelf().copies]).join();
      expect(typed.filter((text) => !kept.includes(text))).toEqual([]);
    });
    await fc.assert(property, { seed: 175, numRuns: 300 });
  });

  it("is never sent after its owner signed out, when it would land in the next user's account", async () => {
    const network = connect();
    const draft = network.openTab();
    draft.edit('python', files('a'));
    draft.stop();
    await wait(10);
    expect(network.saves).toEqual([]);
  });
});

it('refuses exactly the file names that a lab refuses', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'aé字1 ._-+()/\\#', 'é'.repeat(49)),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
    const name = pieces.join('');
    const check = expect(() => checkSourceFile({ name, content: '', run: false }));
    if (flawOfName(name)) check.toThrow();
    else check.not.toThrow();
  });
  fc.assert(property, { seed: 175, numRuns: 1000 });
});
