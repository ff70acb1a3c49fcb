import type { ReactNode } from 'react';
import { useStored } from '../storage.js';
import { Page } from '../ui/Page.js';
import { Sheets } from './Sheets.js';

export function CheatSheet(): ReactNode {
  const [language, setLanguage] = useStored<string>('language', 'python');
  return (
    <Page title="Cheat sheet" lead="Each format and codec, and the usual joins, windows, dates and strings.">
      <Sheets language={language} onLanguage={setLanguage} />
    </Page>
  );
}
