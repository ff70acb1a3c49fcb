import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { completions, type Surroundings } from './completion.js';
import { errorLine, type LineError, markError } from './error-line.js';
import { languageOf } from './languages.js';
import { SYNTAX } from './syntax.js';
import { theme } from './theme.js';

/** Left to type over a selection itself, Chromium copies its colours inline, which the content security policy refuses. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { empty, from, to } = view.state.selection.main;
    if (empty || inputType !== 'insertText' || !data) return false;
    const insert = () =>
      view.state.update(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    // A handler may do something else, such as put brackets around the selection.
    const handled = view.state.facet(EditorView.inputHandler).some((handler) => handler(view, from, to, data, insert));
    if (!handled) view.dispatch(insert());
    return true;
  },
});

const COMMON: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  drawSelection(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  EditorState.allowMultipleSelections.of(true),
  // On a phone, wrapping would break up nearly every line.
  matchMedia('(width < 30rem)').matches ? [] : EditorView.lineWrapping,
  keymap.of([
    ...closeBracketsKeymap,
    // The workspace runs the code on Mod-Enter.
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
    ...searchKeymap,
    { key: 'Tab', run: acceptCompletion },
    indentWithTab,
  ]),
  typeOverSelection,
  errorLine,
  theme,
];

function forFile(name: string, surroundings: () => Surroundings): Extension {
  const language = languageOf(name);
  return [
    COMMON,
    EditorView.contentAttributes.of({
      'aria-label': `Code of ${name}. Press Escape, then Tab, to leave.`,
      tabindex: '0',
    }),
    indentUnit.of(language === 'python' ? '    ' : '  '),
    language ? [SYNTAX[language], completions(language, surroundings)] : [],
  ];
}

interface Props extends Surroundings {
  name: string;
  content: string;
  error?: LineError;
  onChange: (content: string) => void;
}

/**
 * CodeMirror lives in a shadow root. There it styles itself with constructed style sheets, which a strict content
 * security policy allows; in the document it would need an inline `<style>`.
 */
export function Editor({ name, content, words, earlier, listDirectory, error, onChange }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  // Each file keeps its cursor and its undo history while another is shown.
  const states = useRef(new Map<string, EditorState>());
  const surroundings = useRef<Surroundings>({});
  useEffect(() => {
    surroundings.current = { words, earlier, listDirectory };
  });
  const changed = useEffectEvent((text: string) => text !== content && onChange(text));
  const newState = useEffectEvent(() =>
    EditorState.create({ doc: content, extensions: forFile(name, () => surroundings.current) }),
  );

  useEffect(() => {
    if (!host.current) return;
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' });
    const kept = states.current;
    const editor = new EditorView({
      root,
      parent: root,
      state: kept.get(name) ?? newState(),
      dispatchTransactions(transactions) {
        editor.update(transactions);
        if (transactions.some(({ docChanged }) => docChanged)) changed(editor.state.doc.toString());
      },
    });
    view.current = editor;
    // The first result takes half of the editor's room, and must not hide the line being worked on.
    const resizing = new ResizeObserver(() => {
      if (editor.hasFocus) editor.dispatch({ scrollIntoView: true });
    });
    resizing.observe(host.current);
    return () => {
      resizing.disconnect();
      kept.set(name, editor.state);
      editor.destroy();
    };
  }, [name]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.eq(editor.state.toText(content))) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: content } });
  }, [name, content]);

  useEffect(() => {
    if (view.current) markError(view.current, error);
  }, [name, error]);

  return <div ref={host} className="editor" />;
}
