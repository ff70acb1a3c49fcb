import { Search, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CodeBlock } from '../editor/CodeBlock.js';
import type { Language } from '../editor/languages.js';
import { label } from '../format.js';
import { Segmented } from '../ui/form.js';
import { Card } from '../ui/Page.js';
import { Empty } from '../ui/states.js';
import { FORMAT_SHEETS, pathOf, SPARK_LANGUAGES, type SparkLanguage } from './formats.js';
import { HDFS_COMMANDS, RECIPES, SAMPLE } from './recipes.js';
import { TRANSFORMS } from './transforms.js';
import './cheat-sheet.css';

interface Sheet {
  title: string;
  note: string;
  language: Language;
  codecs?: string[];
  code: (codec: string) => string;
}

const sheetsIn = (language: SparkLanguage): Sheet[] => [
  ...FORMAT_SHEETS.map((sheet) => ({
    ...sheet,
    language,
    code: (codec: string) => sheet.code[language](codec, pathOf(sheet, codec)),
  })),
  ...[...RECIPES, ...TRANSFORMS].map((recipe) => ({ ...recipe, language, code: () => recipe.code[language] })),
  {
    title: 'HDFS commands',
    note: 'Run these from a .sh file. Unlike -cat, -text unpacks compressed text and SequenceFiles.',
    language: 'shell',
    code: () => HDFS_COMMANDS,
  },
  {
    title: 'Data to try them on',
    note: 'Paste this into the editor above any snippet, and press Run.',
    language,
    code: () => SAMPLE[language],
  },
];

/** Those that have every word, with the ones whose title has any of them first. */
function matching(sheets: Sheet[], terms: string[]): Sheet[] {
  const found = sheets.filter(({ title, note, codecs = [''], code }) => {
    const text = [title, note, ...codecs, ...codecs.map(code)].join(' ').toLowerCase();
    return terms.every((term) => text.includes(term));
  });
  const inTitle = ({ title }: Sheet) => Number(terms.some((term) => title.toLowerCase().includes(term)));
  return found.sort((a, b) => inTitle(b) - inTitle(a));
}

function SheetCard({ sheet, terms }: { sheet: Sheet; terms: string[] }): ReactNode {
  const { title, note, language, codecs, code } = sheet;
  const [chosen, setChosen] = useState<string>();
  const codec = chosen ?? codecs?.find((each) => terms.includes(each)) ?? codecs?.[0] ?? '';
  const choice = codecs && (
    <Segmented small label={`Codec for ${title}`} options={codecs} value={codec} onChange={setChosen} />
  );
  return (
    <Card title={title} actions={choice}>
      <CodeBlock name={`${title} code`} language={language} code={code(codec)} />
      <p className="muted small">{note}</p>
    </Card>
  );
}

interface Props {
  /** For any but Spark's languages, Python is shown. */
  language: string;
  onLanguage: (language: SparkLanguage) => void;
}

export function Sheets({ language: wanted, onLanguage }: Props): ReactNode {
  const language = SPARK_LANGUAGES.find((each) => each === wanted) ?? 'python';
  const [search, setSearch] = useState('');
  const terms = search.toLowerCase().split(/\s+/).filter(Boolean);
  const sheets = matching(sheetsIn(language), terms);
  return (
    <div className="cheat-sheet stack">
      <div className="row" role="search">
        <label className="search">
          <Search />
          <input
            className="input"
            type="search"
            aria-label="Search the cheat sheet"
            placeholder="Search: avro, left join, rank…"
            maxLength={200}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </label>
        <Segmented label="Show in" options={SPARK_LANGUAGES} value={language} onChange={onLanguage} display={label} />
      </div>
      {sheets.length === 0 && <Empty icon={SearchX} title="No snippet has all of these words" />}
      <div className="columns wide">
        {sheets.map((sheet) => (
          <SheetCard key={sheet.title} sheet={sheet} terms={terms} />
        ))}
      </div>
    </div>
  );
}
