import { dataOf, http } from '../api/client.js';
import type { Shelf, SourceFile } from '../api/types.js';
import type { Draft } from '../workspace/draft.js';
import { openDraft } from '../workspace/drafts.js';
import { mainLanguage } from '../workspace/files.js';

const shelfOf = (slug: string): Promise<Shelf> =>
  dataOf(http.GET('/api/v1/problems/{slug}/draft', { params: { path: { slug } } }));

export const practiceDraft = (slug: string): Draft =>
  openDraft(slug, {
    save: (body) => dataOf(http.PUT('/api/v1/problems/{slug}/draft', { params: { path: { slug } }, body })),
    load: () => shelfOf(slug),
  });

/** Makes these files the problem's draft. The one that they replace is kept as a copy. */
export async function continueFrom(slug: string, files: SourceFile[]): Promise<void> {
  const draft = practiceDraft(slug);
  draft.adopt(await shelfOf(slug));
  draft.replace(mainLanguage(files), files);
  await draft.flush();
}
