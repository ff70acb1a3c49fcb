import { EditorView } from '@codemirror/view';
import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { Editor } from '../editor/Editor.js';

type Props = ComponentProps<typeof Editor> & { isEditing: boolean };

/** Plain text until the cell comes near the screen, since hundreds of editors would be slow to open. */
export function CellEditor({ isEditing, ...editor }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  if (isEditing && !isNear) setNear(true);

  useEffect(() => {
    if (isNear || !frame.current) return;
    const root = frame.current.closest('.cells');
    const watching = new IntersectionObserver((seen) => setNear(seen.some(({ isIntersecting }) => isIntersecting)), {
      root,
      rootMargin: '400px',
    });
    watching.observe(frame.current);
    return () => watching.disconnect();
  }, [isNear]);

  // Typing `%%sql` changes the language, which makes a new editor. Typing goes on where it was.
  const lastName = useRef(editor.name);
  useEffect(() => {
    const content = frame.current?.firstElementChild?.shadowRoot?.querySelector<HTMLElement>('.cm-content');
    const view = content && EditorView.findFromDOM(content);
    const isNew = lastName.current !== editor.name;
    lastName.current = editor.name;
    if (!isEditing || !view || view.hasFocus) return;
    if (isNew) view.dispatch({ selection: { anchor: view.state.doc.line(1).to } });
    view.focus();
  }, [isEditing, editor.name]);

  return (
    <div ref={frame} className="cell-code">
      {isNear ? <Editor {...editor} /> : <pre>{`${editor.content}\n`}</pre>}
    </div>
  );
}
