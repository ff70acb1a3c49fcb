import type { Evidence, Check } from '../evidence.js';
import { brokenJsonHint, formatHint } from '../diagnoses/formats.js';
import { OVERWRITE } from '../diagnoses/phrases.js';
import { failed, type Ruling, passed } from '../ruling.js';
import type { Format } from '../types.js';
import { worded } from '../wording.js';
import { delimiterLabel, FORMAT_LABELS, quoted } from '../words.js';

function storageFault({ requirement, located: { table } }: Evidence): Ruling | undefined {
  if (!table) return undefined;
  if (table.format !== requirement.format) {
    const found = FORMAT_LABELS[table.format as Format] ?? table.format;
    return failed(
      `The table ${table.name} is stored as ${found}; the task asks for ${FORMAT_LABELS[requirement.format]}.`,
      {
        neutral: 'Name the storage with STORED AS or USING, or with format(…) before saveAsTable.',
        sql: 'Name the storage with STORED AS or USING.',
      },
    );
  }
  if (table.format !== 'text' || (table.delimiter ?? requirement.delimiter) === requirement.delimiter) return undefined;
  const [found, asked] = [table.delimiter ?? '', requirement.delimiter].map(delimiterLabel);
  return failed(
    `The table ${table.name} separates its fields by ${found}; the task asks for ${asked}.`,
    'Declare the delimiter with ROW FORMAT DELIMITED FIELDS TERMINATED BY.',
  );
}

function filesFault({ requirement, located, files }: Evidence): Ruling | undefined {
  const asked = requirement.format;
  const wrong = files.find(({ format }) => format && format !== asked);
  if (!wrong?.format) return undefined;
  const task = `the task asks for ${FORMAT_LABELS[asked]}`;
  if (asked === 'json' && wrong.brokenJson) {
    const { number, text } = wrong.brokenJson;
    return failed(
      `Line ${number} of ${wrong.name} is not a JSON object: ${quoted(text)}; ${task}, one object on each line.`,
      brokenJsonHint(text),
    );
  }
  const found = `${wrong.name} is ${FORMAT_LABELS[wrong.format]}`;
  const other = files.find(({ format }) => format && format !== wrong.format);
  if (!other?.format) return failed(`${found}; ${task}.`, formatHint(wrong.format, asked, Boolean(located.table)));
  return failed(
    `The output mixes formats: ${found} and ${other.name} is ${FORMAT_LABELS[other.format]}; ${task}.`,
    worded`Two writes went to the same directory. Write once, or use ${OVERWRITE}.`,
  );
}

export const checkFormat: Check = (evidence) =>
  storageFault(evidence) ??
  filesFault(evidence) ??
  evidence.unreadable ??
  evidence.content?.sheet.layoutFault ??
  passed();
