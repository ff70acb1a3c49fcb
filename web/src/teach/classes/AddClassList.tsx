import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useId, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { api, dataOf, http, refresh } from '../../api/client.js';
import type { Class, ClassList } from '../../api/types.js';
import { count } from '../../format.js';
import { Field, Form, SelectField } from '../../ui/form.js';
import { Failure } from '../../ui/Notice.js';
import { Card, Page } from '../../ui/Page.js';
import { Loaded } from '../../ui/states.js';
import { RosterPreview } from './RosterPreview.js';
import { SignInSheet } from './SignInSheet.js';

const MAX_FILE_BYTES = 1_500_000;

const CODE_PAGES = {
  'windows-1252': 'Western European',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

/** As bytes, since the server knows more encodings than a browser guesses. */
async function listOf(file: File): Promise<ClassList> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is larger than 1.5 MB, which is the limit.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { encoding: 'base64', content: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

function ListForm({ id, name }: Class): ReactNode {
  const navigate = useNavigate();
  const textId = useId();
  const [text, setText] = useState('');
  const params = { path: { id } };
  const back = `/teach/classes/${id}/learners`;

  const previewing = useMutation({
    async mutationFn(source: ClassList | File) {
      const body = source instanceof File ? await listOf(source) : source;
      return { list: body, roster: await dataOf(http.POST('/api/v1/classes/{id}/roster/preview', { params, body })) };
    },
  });
  const enrolling = useMutation({
    mutationFn: (body: ClassList) => dataOf(http.POST('/api/v1/classes/{id}/roster', { params, body })),
    onSuccess: () => refresh('/api/v1/classes/{id}', '/api/v1/classes/{id}/members'),
  });

  if (enrolling.data) {
    const links = enrolling.data.items.flatMap(({ link, ...entry }) => (link ? { ...entry, ...link } : []));
    return <SignInSheet title={name} links={links} onDone={() => void navigate(back, { replace: true })} />;
  }
  const { list, roster } = previewing.data ?? {};
  const newcomers = roster?.items.filter(({ isNew }) => isNew).length ?? 0;
  return (
    <div className="stack">
      <Form className="card stack" onSubmit={() => previewing.mutate({ content: text })}>
        <div className="field">
          <label htmlFor={textId}>Paste names, or cells from a spreadsheet</label>
          <textarea
            id={textId}
            className="input writing"
            rows={8}
            wrap="off"
            spellCheck={false}
            placeholder={'Ada Lovelace\nTuring, Alan'}
            value={text}
            onChange={({ target }) => {
              setText(target.value);
              previewing.reset();
            }}
          />
        </div>
        <Field
          label="Or choose a CSV or text file"
          type="file"
          className="upload"
          help="As Excel, Canvas, Moodle and the like save it. A class holds up to 1,000 learners."
          onClick={({ currentTarget }) => (currentTarget.value = '')}
          onChange={({ target }) => target.files?.[0] && previewing.mutate(target.files[0])}
        />
        <Failure error={previewing.error} />
        <div className="row end">
          <Link className="button" to={back}>
            Cancel
          </Link>
          <button className={roster ? 'button' : 'button primary'} disabled={!text.trim() || previewing.isPending}>
            Check the list
          </button>
        </div>
      </Form>
      {list && roster && (
        <Card
          title="What was understood"
          lead={`${count(roster.total, 'learner')}, of whom ${newcomers} ${newcomers === 1 ? 'is' : 'are'} new.`}
          actions={
            <button
              className="button primary"
              disabled={newcomers === 0 || roster.flaws.length > 0 || enrolling.isPending}
              onClick={() => enrolling.mutate(list)}
            >
              Make {count(newcomers, 'account')}
            </button>
          }
        >
          <Failure error={enrolling.error} />
          {roster.codePage && (
            <SelectField
              label="The file does not say its alphabet. If names look wrong, choose it"
              value={roster.codePage}
              onChange={({ target }) => previewing.mutate({ ...list, codePage: target.value })}
            >
              {Object.entries(CODE_PAGES).map(([codePage, title]) => (
                <option key={codePage} value={codePage}>
                  {title}
                </option>
              ))}
            </SelectField>
          )}
          <RosterPreview roster={roster} />
        </Card>
      )}
    </div>
  );
}

export function AddClassList(): ReactNode {
  const { id = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/classes/{id}', { params: { path: { id } } });
  return (
    <Page narrow title="Add a class list" lead={query.data?.name}>
      <Loaded query={query}>{(taught) => <ListForm {...taught} />}</Loaded>
    </Page>
  );
}
