import type { SourceFile } from '../api/types.js';
import type { Language } from '../editor/languages.js';
import { readStored, storedKeys, writeStored } from '../storage.js';
import { mainLanguage } from './files.js';

/** A save that the server has not confirmed. */
export interface Save {
  language: Language;
  files: SourceFile[];
  /** Of the server's draft that the files were edited from. */
  revision: number;
  asCopy?: boolean;
  /** The learner only chose this language, so the files hold nothing of theirs to defend. */
  isUnedited?: boolean;
  /** It may have arrived. Until that is known it is sent again unchanged, or the next edit would conflict with it. */
  isSent?: boolean;
}

interface Stored {
  editedAt: number;
  saves?: Save[];
  /** What a release that had one draft for all languages left. */
  files?: SourceFile[];
}

function savesOf({ saves, files }: Stored): Save[] {
  if (Array.isArray(saves)) return saves;
  return Array.isArray(files) ? [{ language: mainLanguage(files), files, revision: 0 }] : [];
}

/** Keeps unsent saves in the browser. Each tab has a key of its own, so that none wipes out another's. */
export class UnsentStore {
  private readonly ownKey: string;

  constructor(private readonly key: string) {
    this.ownKey = `${key}:${Math.random().toString(36).slice(2)}`;
  }

  /** Takes over what other tabs left. Where several wrote in one language, all but the last become copies. */
  collect(): Save[] {
    const keys = [this.key, ...storedKeys(`${this.key}:`)];
    const left = keys.flatMap((key) => readStored<Stored>(key) ?? []).sort((a, b) => a.editedAt - b.editedAt);
    let saves: Save[] = [];
    for (const later of left.map(savesOf)) {
      const isRewritten = ({ language }: Save) =>
        later.some((save) => save.language === language && !save.asCopy && !save.isUnedited);
      const fresh = later.filter((save) => !save.isUnedited || saves.every((each) => each.language !== save.language));
      saves = [...saves.map((save) => (isRewritten(save) ? { ...save, asCopy: true } : save)), ...fresh];
    }
    for (const key of keys) writeStored(key, null);
    this.write(saves);
    return saves;
  }

  write(saves: Save[]): void {
    writeStored(this.ownKey, saves.length > 0 ? ({ editedAt: Date.now(), saves } satisfies Stored) : null);
  }
}
