import { isDeepStrictEqual } from 'node:util';
import { PreconditionFailedException } from '@nestjs/common';
import type { Language } from '../../bank/types.js';
import { kindOf } from '../../judge/index.js';
import type { SubmittedFile } from '../submissions/submission.entity.js';
import { type DraftVersion, MAX_COPIES, type NewDraft, type Saved, type Shelf } from './draft.schemas.js';
import { holdsWork, type Starters } from './starters.js';

/** The revision has a column of its own, so that a write can be made to depend on it. */
export interface ShelfColumns {
  shelf: Omit<Shelf, 'revision'>;
  shelfRevision: number;
}

export const EMPTY_SHELF: ShelfColumns = { shelf: { drafts: [], copies: [] }, shelfRevision: 0 };

export const shelfOf = ({ shelf, shelfRevision }: ShelfColumns): Shelf => ({ ...shelf, revision: shelfRevision });

/** A notebook's name does not tell its language. */
const languageOf = (files: SubmittedFile[]): Language | undefined =>
  files.map(({ name }) => kindOf(name)).find((kind) => kind !== undefined && kind !== 'notebook');

function areSame(some: SubmittedFile[], others: SubmittedFile[]): boolean {
  const inFull = (file: SubmittedFile): SubmittedFile => ({ run: true, encoding: 'utf8', ...file });
  return isDeepStrictEqual(some.map(inFull), others.map(inFull));
}

const without = (versions: DraftVersion[], { files }: DraftVersion): DraftVersion[] =>
  versions.filter((version) => !areSame(version.files, files));

/** The shelf after a save, and the answer to it. Refuses a save that would overwrite work its sender has not seen. */
export function shelve(
  { shelf: { drafts, copies }, shelfRevision }: ShelfColumns,
  save: NewDraft,
  { starters, now }: { starters: Starters; now: Date },
): ShelfColumns & { saved: Saved } {
  const { files } = save;
  const language = save.language ?? languageOf(files) ?? drafts[0]?.language ?? 'python';
  const version = { language, files, revision: shelfRevision + 1, updatedAt: now.toISOString() };
  const earlier = drafts.find((draft) => draft.language === language);
  const others = drafts.filter((draft) => draft !== earlier);
  const shelved = (shelf: ShelfColumns['shelf'], revision: number) => ({
    shelf,
    shelfRevision: version.revision,
    saved: { revision, updatedAt: version.updatedAt },
  });

  if (save.asCopy) {
    const kept = holdsWork(files, starters) ? [version, ...without(copies, version)].slice(0, MAX_COPIES) : copies;
    // It has shown the sender no newer draft, so it must not entitle them to overwrite one.
    return shelved({ drafts, copies: kept }, save.revision ?? 0);
  }
  // A repeated save, or a return to this language, changes nothing that another tab has to be asked about.
  if (earlier && areSame(earlier.files, files)) {
    return shelved({ drafts: [{ ...version, revision: earlier.revision }, ...others], copies }, earlier.revision);
  }
  if (earlier && earlier.revision > (save.revision ?? Infinity) && holdsWork(earlier.files, starters)) {
    throw new PreconditionFailedException(
      `Your ${language} draft was saved from somewhere else as revision ${earlier.revision}, and these files ` +
        `were edited from revision ${save.revision}. Get the draft again, or keep them with asCopy.`,
    );
  }
  return shelved({ drafts: [version, ...others], copies: without(copies, version) }, version.revision);
}
