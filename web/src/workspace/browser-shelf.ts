import { ownKey } from '../api/session.js';
import type { SourceFile } from '../api/types.js';
import { LANGUAGES } from '../editor/languages.js';
import { readStored, writeStored } from '../storage.js';
import type { Draft } from './draft.js';
import { areSame } from './files.js';

/** An earlier release kept the languages that were not on screen in the browser alone. This sends them on. */
export function emptyBrowserShelf(place: string, draft: Draft): void {
  const before = draft.current();
  for (const language of LANGUAGES) {
    const key = ownKey(`shelf.${place}.${language}`);
    const [shelved, newer] = [readStored<SourceFile[]>(key), draft.filesIn(language)];
    if (!Array.isArray(shelved)) continue;
    if (!newer) draft.edit(language, shelved);
    else if (!areSame(shelved, newer)) draft.keepCopy(language, shelved);
    writeStored(key, null);
  }
  if (before.language && before.language !== draft.current().language)
    draft.switchTo(before.language, before.files ?? []);
}
