import { type ReactNode, useState } from 'react';
import { CodeBlock } from '../editor/CodeBlock.js';
import { label } from '../format.js';
import { useStored } from '../storage.js';
import { Segmented } from '../ui/form.js';
import { Card, Page } from '../ui/Page.js';
import { FORMAT_SHEETS, type FormatSheet, pathOf, SPARK_LANGUAGES, type SparkLanguage } from './formats.js';
import { HDFS_COMMANDS, RECIPES, SAMPLE } from './recipes.js';

function FormatCard({ sheet, language }: { sheet: FormatSheet; language: SparkLanguage }): ReactNode {
  const [codec, setCodec] = useState(sheet.codecs[0]);
  const codecs = (
    <Segmented small label={`Codec for ${sheet.title}`} options={sheet.codecs} value={codec} onChange={setCodec} />
  );
  return (
    <Card title={sheet.title} actions={codecs}>
      <CodeBlock
        name={`${sheet.title} code`}
        language={language}
        code={sheet.code[language](codec, pathOf(sheet, codec))}
      />
      <p className="muted small">{sheet.note}</p>
    </Card>
  );
}

export function CheatSheet(): ReactNode {
  const [preferred, setLanguage] = useStored<string>('language', 'python');
  const language = SPARK_LANGUAGES.find((each) => each === preferred) ?? 'python';
  return (
    <Page
      title="Cheat sheet"
      lead="How to write each format and read it back. Choose a codec to see its spelling."
      actions={
        <Segmented label="Language" options={SPARK_LANGUAGES} value={language} onChange={setLanguage} display={label} />
      }
    >
      <div className="columns wide">
        {FORMAT_SHEETS.map((sheet) => (
          <FormatCard key={sheet.title} sheet={sheet} language={language} />
        ))}
        {RECIPES.map(({ title, note, code }) => (
          <Card key={title} title={title}>
            <CodeBlock name={`${title} code`} language={language} code={code[language]} />
            <p className="muted small">{note}</p>
          </Card>
        ))}
        <Card title="HDFS commands">
          <CodeBlock name="HDFS commands" language="shell" code={HDFS_COMMANDS} />
          <p className="muted small">
            Run these from a .sh file. Unlike -cat, -text unpacks compressed text and SequenceFiles.
          </p>
        </Card>
        <Card title="Data to try them on">
          <CodeBlock name="sample data code" language={language} code={SAMPLE[language]} />
          <p className="muted small">Paste this into the editor above any snippet, and press Run.</p>
        </Card>
      </div>
    </Page>
  );
}
