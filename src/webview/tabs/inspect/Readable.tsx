import type { VNode } from 'preact';
import { truncate } from '../../../core/text/characters';
import { Visible } from '../../controls/Visible';

const SHOWN_LENGTH = 2000;

/** A key of JSON or Rison, and the name of an element or an attribute. */
const KEY = /(?<=[({,] ?["']?)[\w$@.-]+(?=["']?:(?!\/\/))/;
const MARKUP_NAME = /(?<=<\/?)[\w:.-]+|(?<= )[\w:.-]+(?==")/;
const NAME = new RegExp(`(${KEY.source}|${MARKUP_NAME.source})`);
const BEFORE_MARKUP = /(?<=>)(?=<)|(?<=") (?=[\w:.-]+=")/g;

/** A value laid out for the eye alone: the names in a structured one stand out, and markup has a line for each. */
export function Readable({ text }: { text: string }): VNode {
  const shown = truncate(text, SHOWN_LENGTH);
  if (!/^[({[<!]/.test(shown)) return <Visible text={shown} multiline />;
  const lines = shown.startsWith('<') ? shown.replace(BEFORE_MARKUP, (space) => `\n${space}`) : shown;
  return (
    <>
      {lines.split(NAME).map((piece, index) => (index % 2 ? <span class="key">{piece}</span> : <Visible text={piece} multiline />))}
    </>
  );
}
