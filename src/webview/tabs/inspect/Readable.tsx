import type { VNode } from 'preact';
import { truncate } from '../../../core/text/characters';
import { isStructured, linesOf } from '../../../core/views/inspect/layout';
import { Visible } from '../../controls/Visible';

const SHOWN_LENGTH = 2000;

/** A key of JSON or Rison, and the name of an element or an attribute. */
const KEY = /(?<=(?:^|[({,]) ?["']?)[\w$@.-]+(?=["']?:(?!\/\/))/;
const MARKUP_NAME = /(?<=<\/?)[\w:.-]+|(?<=^| )[\w:.-]+(?==")/;
const NAME = new RegExp(`(${KEY.source}|${MARKUP_NAME.source})`);

/** A value laid out for the eye alone: a structured one is broken into lines, and its names stand out. */
export function Readable({ text, inOneLine }: { text: string; inOneLine?: boolean }): VNode {
  const shown = truncate(text, SHOWN_LENGTH);
  if (inOneLine) return <Visible text={shown.replace(/\s*\n\s*/g, ' ')} />;
  if (!isStructured(shown)) return <Breakable text={shown} />;
  return (
    <>
      {linesOf(shown).map(({ text, depth }) => (
        <div class="line" style={{ '--depth': depth }}>
          {text
            .split(NAME)
            .map((piece, index) => (index % 2 ? <span class="key">{piece}</span> : <Breakable text={piece} />))}
        </div>
      ))}
    </>
  );
}

/** A path wraps after a slash rather than inside a word. */
function Breakable({ text }: { text: string }): VNode {
  return (
    <>
      {text.split(/(?<=\/)(?=\w)/).map((piece, index) => (
        <>
          {index > 0 && <wbr />}
          <Visible text={piece} multiline />
        </>
      ))}
    </>
  );
}
