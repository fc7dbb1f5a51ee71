import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asShown, withShownEdit } from '../../../core/views/textBox/pages';
import { noteForError } from '../../../core/text/result';
import { excerpt, INVISIBLE } from '../../../core/text/characters';
import { Message } from '../../controls/Message';
import { useStore } from '../../state';
import { useApply, useOpenBox } from './editing';
import { Readable } from './Readable';

const REVEALED_LENGTH = 200;
const EDITABLE_LENGTH = 20_000;

interface FieldProps {
  value: string;
  /** The inspected URL with this value in it. May throw a `Refusal`. */
  write: (value: string) => string;
  /** The accessible name, unless a label points at `id`. */
  name?: string;
  id?: string;
  placeholder?: string;
  multiline?: boolean;
  class?: string;
  /** What to show until the field is focused, if not its value. */
  children?: ComponentChildren;
}

interface Editing {
  value: string;
  apply: (value: string) => string;
  /** The inspected text as this field left it. */
  result: string;
  fault?: string;
}

/**
 * Reads as text, and edits one piece of the inspected text. Each keystroke is applied to the text as it was before the
 * first, so a half-typed value cannot be misread, and undoing the typing restores every byte.
 */
export function Field({ value, write, name, id, placeholder, multiline, class: look, children }: FieldProps): VNode {
  const { text } = useStore().draftOf('Inspect');
  const apply = useApply();
  const [openBox, focusHandlers] = useOpenBox();
  const [last, setEditing] = useState<Editing | undefined>(undefined);
  const editing = last?.result === text ? last : undefined;
  const current = editing?.value ?? value;
  const isTooLong = !editing && value.length > EDITABLE_LENGTH;
  const shown = asShown(isTooLong ? `${value.slice(0, REVEALED_LENGTH)}…` : current);

  const onInput = (typed: string): void => {
    const next = { value: withShownEdit(current, typed), apply: editing?.apply ?? ((each) => apply(write(each))) };
    try {
      setEditing({ ...next, result: next.apply(next.value) });
    } catch (error) {
      setEditing({ ...next, result: text, fault: noteForError(error).message });
    }
  };

  const oneLine = shown.replace(/\n|\t/g, ' ');
  return (
    <div class={`field ${look ?? ''} ${openBox ? 'open' : ''}`} {...focusHandlers}>
      <div class="box">
        {/* The text box lies over this, and takes its size. */}
        <div class="text" aria-hidden="true" data-placeholder={placeholder}>
          {openBox ? `${shown || (placeholder ?? '')}\u200b` : (children ?? <Readable text={current} />)}
        </div>
        <textarea
          id={id}
          rows={1}
          aria-label={name}
          aria-invalid={editing?.fault !== undefined}
          readOnly={isTooLong}
          spellcheck={false}
          placeholder={placeholder}
          value={shown}
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && !multiline && !event.shiftKey && event.preventDefault()}
          onBlur={() => setEditing(undefined)}
        />
      </div>
      {openBox && isTooLong && <p class="aside">This is too long to edit here. Use Edit Decoded in the editor.</p>}
      {openBox && oneLine.search(INVISIBLE) >= 0 && <p class="aside">{excerpt(oneLine, REVEALED_LENGTH)}</p>}
      {editing?.fault && (
        <div role="alert">
          <Message severity="error" text={editing.fault} />
        </div>
      )}
    </div>
  );
}
