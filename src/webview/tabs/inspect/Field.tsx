import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asShown, withShownEdit } from '../../../core/views/textBox/pages';
import { noteForError } from '../../../core/text/result';
import { excerpt, INVISIBLE } from '../../../core/text/characters';
import { Message } from '../../controls/Message';
import { useStore } from '../../state';

const REVEALED_LENGTH = 200;

interface FieldProps {
  value: string;
  /** The whole inspected text with this value in it. May throw a `Refusal`. */
  write: (value: string) => string;
  /** The accessible name, unless a label points at `id`. */
  name?: string;
  id?: string;
  placeholder?: string;
  multiline?: boolean;
}

interface Editing extends Pick<FieldProps, 'value' | 'write'> {
  /** The inspected text as this field left it. */
  result: string;
  fault?: string;
}

/**
 * Edits one piece of the inspected text. Each keystroke is applied to the text as it was before the first, so a
 * half-typed value cannot be misread, and undoing the typing restores every byte.
 */
export function Field({ value, write, name, id, placeholder, multiline }: FieldProps): VNode {
  const store = useStore();
  const { text } = store.draftOf('Inspect');
  const [last, setEditing] = useState<Editing | undefined>(undefined);
  const editing = last?.result === text ? last : undefined;
  const current = editing?.value ?? value;

  const onInput = (shown: string): void => {
    const next = { value: withShownEdit(current, shown), write: editing?.write ?? write };
    try {
      const result = next.write(next.value);
      setEditing({ ...next, result });
      store.setText('Inspect', result);
    } catch (error) {
      setEditing({ ...next, result: text, fault: noteForError(error).message });
    }
  };

  const oneLine = current.replace(/\r?\n|\t/g, ' ');
  return (
    <div class="field">
      <textarea
        id={id}
        rows={1}
        aria-label={name}
        aria-invalid={editing?.fault !== undefined}
        spellcheck={false}
        placeholder={placeholder}
        value={asShown(current)}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && !multiline && !event.shiftKey && event.preventDefault()}
        onBlur={() => setEditing(undefined)}
      />
      {oneLine.search(INVISIBLE) >= 0 && <p class="aside">{excerpt(oneLine, REVEALED_LENGTH)}</p>}
      {editing?.fault && (
        <div role="alert">
          <Message severity="error" text={editing.fault} />
        </div>
      )}
    </div>
  );
}
