import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';

export interface LineError {
  line: number;
  message: string;
}

class Message extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'cm-error-message', textContent: this.text });
  }
}

function decorate(text: Text, error: LineError | undefined): DecorationSet {
  if (!error || error.line < 1 || error.line > text.lines) return Decoration.none;
  const { from, to } = text.line(error.line);
  const widget = new Message(error.message.split('\n', 1).join());
  return Decoration.set([
    Decoration.line({ class: 'cm-error-line' }).range(from),
    Decoration.widget({ widget, block: true, side: 1 }).range(to),
  ]);
}

const setError = StateEffect.define<LineError | undefined>();

/** The mark goes with the next edit, after which it might point at the wrong line. */
export const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setError));
    if (effect) return decorate(newDoc, effect.value);
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function markError(view: EditorView, error: LineError | undefined): void {
  view.dispatch({ effects: setError.of(error) });
  const marked = view.state.field(errorLine).iter();
  if (marked.value) view.dispatch({ effects: EditorView.scrollIntoView(marked.from, { yMargin: 60 }) });
}
