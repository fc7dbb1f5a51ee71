import type { VNode } from 'preact';
import { signatureNotes } from '../../../core/layers/replace';
import { revealInvisible } from '../../../core/text/characters';
import { type OutlineRow, rowText } from '../../../core/views/inspect/outline';
import { Button } from '../../controls/Button';
import { send } from '../../host';
import { Field } from './Field';
import { Picture } from './Picture';
import { Readable } from './Readable';

interface RowContentProps {
  row: OutlineRow;
  /** A parameter's place among the parameters, from 1. */
  number: number;
  isExpanded: boolean;
  isEdited: boolean;
  onDelete: (url: string) => void;
}

export function RowContent({ row, number, isExpanded, isEdited, onDelete }: RowContentProps): VNode {
  const { label, text, layers, parameter, write } = row;
  const { detail, mediaType } = (layers.length > 1 && layers.at(-1)) || {};
  const { look, text: shown } = rowText(row, isExpanded);
  return (
    <>
      {parameter?.startsFragment && <p class="aside">In the fragment </p>}
      {parameter ? (
        <Field class="name" name={`Name ${number}`} value={label} placeholder="name" write={parameter.withName} />
      ) : (
        <span class="name">{label}</span>
      )}{' '}
      <Field
        class={`value ${look}`}
        name={parameter ? `Value ${number}` : `Text of ${label}`}
        value={text}
        placeholder={parameter && parameter.value === undefined ? 'no value' : 'empty'}
        multiline={!parameter}
        write={write}
      >
        <Readable text={shown} inOneLine={look === 'opened'} />
      </Field>{' '}
      {detail && <span class="detail">{revealInvisible(detail)}</span>}
      <span class="tools">
        <Button label="Put on Clipboard" icon="copy" onClick={() => send({ type: 'copy', text })} />
        {parameter && (
          <Button label={`Delete Parameter ${number}`} icon="trash" onClick={() => onDelete(parameter.removed())} />
        )}
      </span>
      {isEdited && signatureNotes(layers).length > 0 && (
        <p class="aside">A signature covers this layer, and an edit breaks it.</p>
      )}
      {mediaType && <Picture uri={layers.at(-2)?.text ?? ''} />}
    </>
  );
}
