import { onSessionChange } from '../api/session.js';
import { fileSize } from '../format.js';
import { kernel } from './kernel.js';
import { OpenNotebook } from './open-notebook.js';
import { bytesOf, STORED_BYTES } from './stored.js';

const opened = new Map<string, OpenNotebook>();
/** Fitted to be saved, and not yet shown. */
let uploaded: OpenNotebook | undefined;

/** The notebook that this text was saved from, with the outputs that did not fit; or else the text, read anew. */
export function openNotebook(place: string, text: string): OpenNotebook {
  const notebook = [opened.get(place), uploaded].find((each) => each?.text === text) ?? new OpenNotebook(text, kernel);
  if (notebook === uploaded) uploaded = undefined;
  opened.set(place, notebook);
  return notebook;
}

/** The text to save of a file from the learner's computer. Throws when it is no notebook, or cannot be made to fit. */
export function fitUpload(name: string, text: string, limit: number): string {
  uploaded = new OpenNotebook(text, kernel);
  if (bytesOf(text) > STORED_BYTES) uploaded.fit();
  const bytes = bytesOf(uploaded.text);
  if (bytes <= limit) return uploaded.text;
  throw new Error(`Even without its outputs ${name} has ${fileSize(bytes)}; the limit is ${fileSize(limit)}.`);
}

onSessionChange(() => {
  opened.clear();
  uploaded = undefined;
});
