import { lazy, type ReactNode, Suspense, useState } from 'react';
import { readStored } from '../storage.js';
import { Loading } from '../ui/states.js';

const Sheets = lazy(async () => ({ default: (await import('./Sheets.js')).Sheets }));

/** Beside an editor. It follows the editor's language, and a look at another leaves the editor's alone. */
export function CheatSheetPanel({ language }: { language?: string }): ReactNode {
  const [chosen, setChosen] = useState<{ language: string; beside?: string }>();
  const shown = chosen && chosen.beside === language ? chosen.language : (language ?? readStored<string>('language'));
  return (
    <Suspense fallback={<Loading />}>
      <Sheets language={shown ?? 'python'} onLanguage={(next) => setChosen({ language: next, beside: language })} />
    </Suspense>
  );
}
