import type { Check, FileFacts } from '../evidence.js';
import { compressionHint } from '../diagnoses/codecs.js';
import { failed, passed, skipped } from '../ruling.js';
import type { Compression } from '../types.js';
import { worded } from '../wording.js';
import { COMPRESSION_LABELS } from '../words.js';

/** ORC calls zlib what Hadoop and Avro call deflate. */
const codecOf = (compression: Compression): Compression => (compression === 'zlib' ? 'deflate' : compression);

const describe = ({ name, compression = 'none' }: FileFacts): string =>
  compression === 'none'
    ? `${name} is not compressed`
    : `${name} is compressed with ${COMPRESSION_LABELS[compression]}`;

const COALESCE = { neutral: 'coalesce(1) before writing', sql: 'a COALESCE(1) hint' };

export const checkCompression: Check = ({ requirement, files, unreadable }) => {
  const { misnamed, compression: used } = files.find((file) => file.misnamed) ?? {};
  if (misnamed) {
    return failed(
      misnamed,
      used === 'xz'
        ? 'Use a codec that Hadoop has, such as gzip.'
        : 'Keep the extension that the writer gave the file.',
    );
  }
  const joined = files.find((file) => file.endsEarly);
  if (joined) {
    return failed(
      `${describe(joined)} and has an empty part joined into it, where Hadoop would stop reading.`,
      worded`Make one file with ${COALESCE}, not by joining the part files.`,
    );
  }
  const asked = requirement.compression;
  if (!asked) return passed();

  const wrong = files.find(({ compression }) => compression && codecOf(compression) !== codecOf(asked));
  if (!wrong) return unreadable ? skipped('Not every file could be read.') : passed();
  if (wrong.format && wrong.format !== requirement.format)
    return skipped('Each format has its own codecs, and the format is wrong.');
  const other = files.find(({ compression }) => compression && compression !== wrong.compression);
  const found = other ? `The output mixes codecs: ${describe(wrong)} and ${describe(other)}` : describe(wrong);
  return failed(`${found}; the task asks for ${COMPRESSION_LABELS[asked]}.`, compressionHint(wrong, requirement));
};
