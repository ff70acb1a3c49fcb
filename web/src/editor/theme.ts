import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { TOKEN_COLOURS } from './syntax.js';

const control = {
  border: '1px solid var(--line-strong)',
  borderRadius: '5px',
  background: 'var(--surface)',
  color: 'var(--ink)',
  font: 'var(--text-sm) var(--font-text)',
};

/** Every colour is one of the page's tokens, so one theme serves light and dark. */
export const theme = [
  syntaxHighlighting(HighlightStyle.define(TOKEN_COLOURS)),
  EditorView.theme({
    '&': { height: '100%', fontSize: 'var(--editor-size)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': {
      fontFamily: 'var(--font-code)',
      fontVariantLigatures: 'none',
      lineHeight: '1.65',
      scrollbarWidth: 'thin',
    },
    '.cm-content': { padding: '0.75rem 0' },
    // The rest of a wrapped line hangs, so that it is not taken for a new one.
    '.cm-line': { paddingLeft: 'calc(6px + 6ch)', textIndent: '-6ch' },
    '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--brand)' },
    '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--syntax-comment)' },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.75rem', paddingRight: '0.75rem' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
    '&.cm-focused .cm-activeLine': { background: 'color-mix(in srgb, var(--ink) 3%, transparent)' },
    '&.cm-focused .cm-activeLineGutter': { color: 'var(--ink)' },
    '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
      background: 'var(--selection)',
    },
    '&.cm-focused .cm-matchingBracket, .cm-searchMatch': {
      background: 'none',
      outline: '1px solid var(--line-strong)',
    },
    '.cm-searchMatch-selected': { background: 'var(--selection)' },
    '.cm-line.cm-error-line': {
      boxShadow: 'inset 2px 0 var(--fail)',
      background: 'color-mix(in srgb, var(--fail) 7%, transparent)',
    },
    '.cm-error-message': {
      padding: '0.25rem 0.5rem',
      boxShadow: 'inset 2px 0 var(--fail)',
      background: 'var(--fail-soft)',
      color: 'var(--fail)',
      fontFamily: 'var(--font-text)',
      whiteSpace: 'normal',
      // A long message wraps, and never makes the editor wider.
      contain: 'inline-size',
    },
    '.cm-tooltip': { ...control, boxShadow: 'var(--shadow)' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': {
      maxWidth: 'min(26rem, 90vw)',
      maxHeight: '13em',
      borderRadius: 'inherit',
      fontFamily: 'var(--font-code)',
      fontVariantLigatures: 'none',
    },
    '.cm-tooltip.cm-completionInfo': {
      maxWidth: 'none',
      width: 'auto',
      contain: 'inline-size',
      padding: '0.375rem 0.625rem',
      borderWidth: '1px 0 0',
      borderRadius: '0 0 5px 5px',
      boxShadow: 'none',
    },
    '.cm-completionInfo code': { display: 'block', font: 'var(--text-xs) var(--font-code)', color: 'var(--muted)' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.25rem 0.625rem' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'var(--ink)' },
    '.cm-completionMatchedText': { color: 'var(--accent)', textDecoration: 'none' },
    '.cm-completionDetail': { color: 'var(--muted)', fontStyle: 'normal' },
    '.cm-panels': { borderColor: 'var(--line)', background: 'var(--tint)', color: 'var(--ink)' },
    '.cm-button, .cm-textfield': control,
    '.cm-panel.cm-search [name=close]': { color: 'var(--ink)' },
  }),
];
